"""Writes random frames with the habits of published scripts, and solves each one in NumPy.

usage: random_frames.py FOLDER FIRST_SEED COUNT

Each seed gives SEED.py, an OpenSeesPy script in random units, and SEED.properties with the answers. Those come from a
stiffness and a mass matrix that are assembled here from the textbook beam, with no use of OpenSees.
"""

from __future__ import annotations

import random
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
METRE = {"m": 1.0, "mm": 1000.0, "cm": 100.0, "in": 1 / 0.0254, "ft": 1 / 0.3048}
KILONEWTON = {"kN": 1.0, "N": 1000.0, "MN": 0.001, "kip": 1 / 4.4482216}
HABITS = ["gravity", "p-delta", "unloaded", "floors", "slab", "link", "hinges", "stiff-hinges"]
HABITS += ["idle-kink", "support-mass", "member-mass"]
MODES = 6


class Frame:
    """Takes each command as a line of the script, and into K, M and the constraints. Nodes have six DOFs here."""

    def __init__(self, dimensions: int, metre: float, kilonewton: float) -> None:
        self.used = [0, 1, 5] if dimensions == 2 else list(range(6))
        self.dimensions, self.metre, self.kilonewton = dimensions, metre, kilonewton
        self.lines = ["import openseespy.opensees as ops"]
        self.points: list[Array] = []
        self.equations: list[dict[int, float]] = []
        self.stiffness: list[tuple[list[int], Array]] = []
        self.masses: list[tuple[list[int], Array]] = []
        self.beams: list[tuple[list[int], Array, float, bool]] = []
        self.gravity: dict[int, float] = {}
        self.tags = 0
        self.say("model", "basic", "-ndm", dimensions, "-ndf", len(self.used))

    def say(self, command: str, *words: object) -> None:
        plain = [float(word) if isinstance(word, np.floating) else word for word in words]
        self.lines.append(f"ops.{command}({', '.join(map(repr, plain))})")

    def tag(self) -> int:
        self.tags += 1
        return self.tags

    def node(self, x: float, across: float, up: float) -> int:
        self.points.append(self.metre * np.array([x, up, 0.0] if self.dimensions == 2 else [x, across, up]))
        node = len(self.points) - 1
        self.say("node", node, *self.points[node][: self.dimensions])
        self.equations += [{6 * node + d: 1.0} for d in range(6) if d not in self.used]
        return node

    def twin(self, node: int) -> int:
        x, y, z = self.points[node] / self.metre
        return self.node(x, 0.0, y) if self.dimensions == 2 else self.node(x, y, z)

    def fix(self, node: int, directions: list[int]) -> None:
        self.say("fix", node, *[int(d in directions) for d in self.used])
        self.equations += [{6 * node + d: 1.0} for d in directions if d in self.used]

    def mass(self, node: int, tonnes: list[float], token: float = 0.0) -> None:
        units = [self.kilonewton / self.metre] * 3 + [self.kilonewton * self.metre] * 3
        masses = [own * unit or token for own, unit in zip(tonnes, units, strict=True)]
        self.say("mass", node, *[masses[d] for d in self.used])
        self.masses.append((dofs(node), np.diag(masses)))

    def equal(self, master: int, node: int, directions: list[int]) -> None:
        self.say("equalDOF", master, node, *[self.used.index(d) + 1 for d in directions if d in self.used])
        self.equations += [{6 * node + d: 1.0, 6 * master + d: -1.0} for d in directions]

    def rigid(self, master: int, node: int, directions: list[int]) -> None:
        """A rigid link in all six directions, or else a rigid floor."""
        self.say(*(["rigidLink", "beam"] if len(directions) == 6 else ["rigidDiaphragm", 3]), master, node)
        motion = np.eye(6)
        motion[:3, 3:] = np.cross(np.eye(3), self.points[node] - self.points[master]).T
        for d in directions:
            self.equations.append({6 * node + d: -1.0} | {6 * master + k: motion[d, k] for k in directions})

    def spring(self, start: int, end: int, direction: int, stiffness: float, softer: float = 1.0) -> None:
        """A spring may be softer in compression than in tension, which is its tangent at rest."""
        tag = self.tag()
        self.say("uniaxialMaterial", "Elastic", tag, stiffness, 0.0, softer * stiffness)
        self.say("element", "zeroLength", tag, start, end, "-mat", tag, "-dir", self.used.index(direction) + 1)
        self.stiffness.append(([6 * start + direction, 6 * end + direction], stiffness * np.array([[1, -1], [-1, 1]])))

    def beam(self, start: int, end: int, side: float, element: str, p_delta: bool, density: float) -> None:
        tag, chord = self.tag(), self.points[end] - self.points[start]
        length = float(np.linalg.norm(chord))
        e, area = 3e7 * self.kilonewton / self.metre**2, (side * self.metre) ** 2
        iz, iy, torsion, g = area**2 / 12, area**2 / 17, area**2 / 7, e / 2.4
        rho = density * side**2 * self.kilonewton / self.metre**2
        in_plane = [0.0, 1.0, 0.0] if self.dimensions == 3 and chord[2] else [0.0, 0.0, 1.0]
        y = np.cross(in_plane, chord) / length
        turn = np.kron(np.eye(4), np.array([chord / length, y, np.cross(chord / length, y)]))
        self.say("geomTransf", "PDelta" if p_delta else "Linear", tag, *in_plane[: 3 * (self.dimensions - 2)])
        self.say("section", "Elastic", tag, e, area, iz, *([iy, g, torsion] if self.dimensions == 3 else []))
        self.say("beamIntegration", "Legendre", tag, tag, 3)
        self.say("element", element, tag, start, end, tag, tag, "-mass", rho)
        local = np.zeros((12, 12))
        for own, value in ([0, 6], e * area), ([3, 9], g * torsion):
            local[np.ix_(own, own)] = value / length * np.array([[1, -1], [-1, 1]])
        for own, inertia, arm in ([1, 5, 7, 11], iz, length), ([2, 4, 8, 10], iy, -length):
            bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            local[np.ix_(own, own)] = e * inertia / length**3 * bending * np.outer([1, arm, 1, arm], [1, arm, 1, arm])
        ends = dofs(start) + dofs(end)
        self.stiffness.append((ends, turn.T @ local @ turn))
        self.masses.append((ends, np.diag([rho * length / 2] * 3 + [0] * 3 + [rho * length / 2] * 3 + [0] * 3)))
        self.beams.append((ends, local @ turn, length, p_delta))

    def slab(self, master: int, up: float, element: str) -> None:
        """A square shell of 2 m that moves only with the rigid floor, and so adds nothing but its consistent mass."""
        corners = [self.node(x, y, up) for x, y in ((1, 1), (3, 1), (3, 3), (1, 3))]
        tag, unit = self.tag(), self.kilonewton / self.metre**2
        self.say(
            "section", "ElasticMembranePlateSection", tag, 3e7 * unit, 0.2, 0.2 * self.metre, 10 * unit / self.metre**2
        )
        self.say("element", element, tag, *corners, tag)
        shares = np.array([[4, 2, 1, 2], [2, 4, 2, 1], [1, 2, 4, 2], [2, 1, 2, 4]]) / 36
        self.masses += [([6 * c + d for c in corners], 8 * unit * self.metre * shares) for d in range(3)]
        for corner in corners:
            self.fix(corner, [2, 3, 4])
            self.rigid(master, corner, [0, 1, 5])

    def analyse_gravity(self, handler: list[object], and_remove: bool) -> None:
        self.say("timeSeries", "Linear", 1)
        self.say("pattern", "Plain", 1, 1)
        for node, load in self.gravity.items():
            self.say("load", node, *[load * (d == self.dimensions - 1) for d in self.used])
        self.say("constraints", *handler)
        self.say("system", "BandGeneral")
        self.say("numberer", "RCM")
        self.say("test", "FixedNumIter", 4)
        self.say("algorithm", "Newton")
        for step in [1.0, -1.0] if and_remove else [1.0]:
            self.say("integrator", "LoadControl", step)
            self.say("analysis", "Static")
            self.say("analyze", 1)
        if and_remove:
            self.gravity = {}

    def assembled(self, parts: list[tuple[list[int], Array]]) -> Array:
        matrix = np.zeros((6 * len(self.points),) * 2)
        for own, part in parts:
            matrix[np.ix_(own, own)] += part
        return matrix

    def free_motions(self) -> Array:
        """Returns a basis of the motions that meet the constraints, with lengths in metres' worth for its condition."""
        scale = np.tile([self.metre] * 3 + [1.0] * 3, len(self.points))
        rows = np.array([[terms.get(d, 0.0) for d in range(len(scale))] for terms in self.equations]) * scale
        _, sizes, directions = np.linalg.svd(rows / np.abs(rows).max(axis=1, keepdims=True))
        return np.asarray(scale[:, None] * directions[(sizes > 1e-9).sum() :].T)

    def p_delta(self, motion: Array) -> Array:
        """The axial force over the length stiffens a column's sway, or softens it."""
        across = np.diag([float(d != self.dimensions - 1) for d in range(3)] + [0.0] * 3)
        chord = np.kron([[1, -1], [-1, 1]], across)
        return self.assembled(
            [(ends, (forces @ motion[ends])[6] / length * chord) for ends, forces, length, on in self.beams if on]
        )

    def answers(self, roof: int) -> dict[str, Array]:
        basis, elastic, mass = self.free_motions(), self.assembled(self.stiffness), self.assembled(self.masses)
        loads, settled = np.zeros(len(mass)), np.zeros(len(mass))
        for node, load in self.gravity.items():
            loads[6 * node + self.dimensions - 1] = load
        for _ in range(5):
            stiffness = basis.T @ (elastic + self.p_delta(settled)) @ basis
            settled = basis @ np.linalg.solve(stiffness, basis.T @ loads)
        root = basis @ np.linalg.inv(np.linalg.cholesky(stiffness)).T
        values, vectors = np.linalg.eigh(root.T @ mass @ root)
        lowest = [j for j in range(-1, -1 - MODES, -1) if -j <= len(values) and values[j] > 1e-5 * values[-1]]
        shapes = root @ vectors[:, lowest] / np.sqrt(values[lowest])
        along_x = np.tile(np.eye(6)[0], len(self.points))
        gamma = shapes.T @ mass @ along_x
        # The last column is the static case, and the others are each mode's share of it.
        motions = np.column_stack([shapes * gamma * values[lowest], root @ root.T @ mass @ along_x])
        ends, forces = self.beams[0][:2]
        return {
            "omega": values[lowest] ** -0.5,
            "gravity": (forces @ settled[ends])[:1],
            f"node/{roof}/ux": motions[6 * roof],
            f"element/1/localForce/{len(self.used)}": (forces @ motions[ends])[5],
            "base/fx": -np.append(gamma**2, along_x @ mass @ along_x),
        }


def dofs(node: int) -> list[int]:
    return list(range(6 * node, 6 * node + 6))


def write(seed: int, folder: Path) -> None:
    rng = random.Random(seed)
    length, force = rng.choice(list(METRE)), rng.choice(list(KILONEWTON))
    frame = Frame(rng.choice([2, 3]), METRE[length], KILONEWTON[force])
    space, up, everything = frame.dimensions == 3, frame.dimensions - 1, list(range(6))
    habits = {name for name in HABITS if rng.random() < 0.45}
    token = rng.choice([0.0, 1e-9, 1e-12])
    element = rng.choice(["elasticBeamColumn", "forceBeamColumn", "dispBeamColumn"])
    shell = rng.choice(["ShellMITC4", "ShellDKGQ", "ShellNLDKGQ"])
    density = 2.5 * ("member-mass" in habits)
    plan = [(0.0, 0.0), (6.0, 0.0), (6.0, 5.0), (0.0, 5.0)] if space else [(0.0, 0.0), (6.0, 0.0), (11.0, 0.0)]

    below = [frame.node(x, y, 0.0) for x, y in plan]
    for node in below:
        frame.fix(node, everything)
        if "support-mass" in habits:
            frame.mass(node, [7.0, 7.0, 7.0, 0, 0, 0])
    for storey in range(1, rng.randint(1, 3 if space else 8) + 1):
        floor = [frame.node(x, y, 3.5 * storey) for x, y in plan]
        for foot, head in zip(below, floor, strict=True):
            frame.beam(foot, head, rng.uniform(0.4, 0.7), element, "p-delta" in habits, density)
            tonnes = rng.uniform(10, 40)
            frame.mass(head, [tonnes, tonnes * space, 0, 0, 0, 0], token)
            frame.gravity[head] = -9.81 * tonnes * frame.kilonewton
        for k in range(4 if space else 2):
            start, end = floor[k], floor[(k + 1) % len(floor)]
            if "hinges" in habits:
                start, joint, about = frame.twin(start), start, (4, 3)[k % 2] if space else 5
                frame.equal(joint, start, [d for d in everything if d != about])
                frame.spring(
                    joint, start, about, (1e11 if "stiff-hinges" in habits else 5e4) * frame.kilonewton * frame.metre
                )
            frame.beam(start, end, rng.uniform(0.3, 0.5), element, False, density)
        carrier = floor[0]
        if "floors" in habits and space:
            carrier = frame.node(2.5, 2.0, 3.5 * storey)
            frame.fix(carrier, [2, 3, 4])
            frame.mass(carrier, [50.0, 50.0, 0, 0, 0, 300.0], token)
            for node in floor:
                frame.rigid(carrier, node, [0, 1, 5])
            if "slab" in habits:
                frame.slab(carrier, 3.5 * storey, shell)
        elif "floors" in habits:
            for node in floor[1:]:
                frame.equal(carrier, node, [0])
        below = floor
    if "link" in habits:
        machine = frame.node(1.0, 0.5, 3.5 * storey + 1.2)
        frame.mass(machine, [15.0, 15.0 * space, 0, 0, 0, 0], token)
        frame.rigid(carrier, machine, everything)
    if "idle-kink" in habits:
        ground = frame.node(3.0, 0.0, 0.0)
        bob = frame.twin(ground)
        frame.fix(ground, everything)
        frame.fix(bob, [d for d in everything if d != up])
        frame.mass(bob, [20.0 * (d == up) for d in everything])
        frame.spring(ground, bob, up, rng.uniform(1e3, 1e4) * frame.kilonewton / frame.metre, softer=0.1)
    if "gravity" in habits:
        chained = "hinges" in habits or "link" in habits
        penalty = 1e11 * frame.kilonewton * frame.metre**0.5
        frame.analyse_gravity(
            ["Penalty", penalty * frame.metre, penalty] if chained else ["Transformation"], "unloaded" in habits
        )
    else:
        frame.gravity = {}

    about = f"{frame.dimensions}D in {force} and {length} of {element}, token {token}: {' '.join(sorted(habits))}"
    answers = [f"{name}={' '.join(map(str, values))}" for name, values in frame.answers(below[-1]).items()]
    (folder / f"{seed}.py").write_text("\n".join([*frame.lines, ""]))
    (folder / f"{seed}.properties").write_text("\n".join([f"unit={length}", f"about={about}", *answers, ""]))


if __name__ == "__main__":
    for number in range(int(sys.argv[2]), int(sys.argv[2]) + int(sys.argv[3])):
        write(number, Path(sys.argv[1]))
