"""Writes random space frames as matrices models, with their modes and static responses as SciPy finds them.

usage: scipy_frames.py FOLDER

Each frame gets a folder with model.json and expected.txt, whose lines are the circular frequencies, the squares of the
participation factors along x, and the static displacements under a unit acceleration along x.
"""

import itertools
import json
import sys
from pathlib import Path

import numpy as np
import scipy.io
import scipy.linalg
import scipy.sparse

# Nodes along x, y and z, the kind of mass, and the number of modes to ask for.
FRAMES = [((5, 4, 8), "consistent", 25), ((4, 4, 9), "lumped", 30), ((3, 3, 5), "consistent", 216)]


def member(length, random):
    """Returns K and the consistent M of a beam along x, for the DOFs (u, v, w, rx, ry, rz) of both ends."""
    k, m = np.zeros((12, 12)), np.zeros((12, 12))
    weight = random.uniform(0.2, 0.6) * length
    for dof, stiffness, mass in ((0, 5e6, weight), (3, 2e4, 0.03 * weight)):
        ends = np.ix_([dof, dof + 6], [dof, dof + 6])
        k[ends] = stiffness / length * np.array([[1, -1], [-1, 1]])
        m[ends] = mass / 6 * np.array([[2, 1], [1, 2]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    inertia = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]])
    for dofs, arm in (([1, 5, 7, 11], length), ([2, 4, 8, 10], -length)):
        arms = np.outer([1, arm, 1, arm], [1, arm, 1, arm])
        k[np.ix_(dofs, dofs)] = random.uniform(3e4, 9e4) / length**3 * bending * arms
        m[np.ix_(dofs, dofs)] = weight / 420 * inertia * arms
    return k, m


def frame(counts, mass_kind, random):
    """Returns K, M and the influence along x of a frame that is fixed at z = 0, with shuffled DOFs."""
    nodes = {place: 6 * number for number, place in enumerate(itertools.product(*map(range, counts)))}
    k, m = np.zeros((2, 6 * len(nodes), 6 * len(nodes)))
    for (place, first), axis in itertools.product(nodes.items(), range(3)):
        other = nodes.get(tuple(at + (along == axis) for along, at in enumerate(place)))
        if other is not None:
            turn = np.kron(np.eye(4), np.roll(np.eye(3), axis, axis=1))
            dofs = np.r_[first : first + 6, other : other + 6]
            for whole, own in zip((k, m), member((6, 5, 3.5)[axis], random), strict=True):
                whole[np.ix_(dofs, dofs)] += turn.T @ own @ turn
    if mass_kind == "lumped":
        m = np.diag(np.diag(m) * (np.arange(len(m)) % 6 < 3))
    free = random.permutation([first + dof for place, first in nodes.items() if place[2] > 0 for dof in range(6)])
    return k[np.ix_(free, free)], m[np.ix_(free, free)], 1.0 * (free % 6 == 0)


def main(root):
    for seed, (counts, mass_kind, modes) in enumerate(FRAMES):
        k, m, influence = frame(counts, mass_kind, np.random.default_rng(seed))
        folder = root / f"frame{seed}"
        folder.mkdir()
        scipy.io.mmwrite(folder / "k.mtx", scipy.sparse.coo_array(k))
        scipy.io.mmwrite(folder / "m.mtx", scipy.sparse.coo_array(m))
        model = {"type": "matrices", "length-unit": "m", "stiffness": "k.mtx", "mass": "m.mtx"}
        (folder / "model.json").write_text(json.dumps(model | {"influence": {"x": influence.tolist()}}))
        # M may be singular, so the problem is solved for 1 / omega squared.
        values, shapes = scipy.linalg.eigh(m, k)
        values, shapes = values[::-1][:modes], shapes[:, ::-1][:, :modes]
        load = m @ influence
        lines = (values**-0.5, (load @ shapes) ** 2 / values, scipy.linalg.solve(k, load))
        (folder / "expected.txt").write_text("\n".join(" ".join(map(str, line)) for line in lines))


main(Path(sys.argv[1]))
