"""Designs an example building with NumPy and OpenSees's own static analyses, and no part of modecomb.

Usage: check_example.py CODE SCRIPT. Each line printed is a sheet, a column, the value, and then the
columns and cells that pick the row.
"""

import runpy
import sys

import numpy as np
import openseespy.opensees as ops

ASCE = sys.argv[1] == "asce7"
G = 9.80665 / 0.0254 if ASCE else 9.80665
COMBINATIONS = {"strength": (1.4, 0.5), "uplift": (0.7, 0.0)} if ASCE else {"seismic": (1.0, 0.3)}
AMPLIFIER = 5.5 if ASCE else 3.0
MEMBERS = [(101, 1), (101, 5), (101, 6), (211, 2), (1111, 5), (2222, 11)]

runpy.run_path(sys.argv[2])
masters = sorted(tag for tag in ops.getNodeTags() if tag > 9000)
floors = [sorted(tag for tag in ops.getNodeTags() if tag // 100 == k) for k in range(len(masters) + 1)]
z = np.array([ops.nodeCoord(floor[0], 3) for floor in floors])


def state():
    """Returns every response by name. Storey shears are summed from the columns."""
    ops.analyze(1)
    values = {("member", tag, n): ops.eleResponse(tag, "localForce")[n - 1] for tag, n in MEMBERS}
    for k, master in enumerate(masters, 1):
        values["gravity", k] = sum(ops.eleForce(column, 3) for column in floors[k])
        for dof in 1, 2, 6:
            values["master", k, dof] = ops.nodeDisp(master, dof)
        for a in 0, 1:
            values["shear", k, a] = sum(ops.eleForce(column, a + 1) for column in floors[k])
            for node in floors[k]:
                values["line", k, a, node] = ops.nodeDisp(node, a + 1) - ops.nodeDisp(node - 100, a + 1)
            # The drift varies linearly across the plan, so it is interpolated between two corners.
            ends = floors[k][0], floors[k][-1]
            across = [ops.nodeCoord(node, 2 - a) for node in ends]
            drifts = [values["line", k, a, node] for node in ends]
            values["drift", k, a] = np.interp(ops.nodeCoord(master, 2 - a), across, drifts)
    return values


both = state()
ops.remove("loadPattern", 2)
dead = state()
ops.remove("loadPattern", 1)
ops.timeSeries("Constant", 99)
unit = []
for master in masters:
    for dof in 1, 2, 6:
        ops.pattern("Plain", 99, 99)
        ops.load(master, *[float(d == dof) for d in range(1, 7)])
        unit.append(state())
        ops.remove("loadPattern", 99)
influence = {name: np.array([case[name] for case in unit]) for name in both}

mass = np.array([ops.nodeMass(master, dof) for master in masters for dof in (1, 2, 6)])
flexibility = np.array([influence["master", k, dof] for k in range(1, len(z)) for dof in (1, 2, 6)])
root = np.sqrt(mass)
inverse, vectors = np.linalg.eigh(root[:, None] * flexibility * root)
omega, shapes = inverse**-0.5, vectors / root[:, None]
periods = 2 * np.pi / omega
r = omega[:, None] / omega
rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)


def spectrum(t):
    if ASCE:
        return min(0.4 + 0.6 * t / 0.12, 1.0, 0.6 / t) / 8
    rising = 2 / 3 + t / 0.15 * (2.5 / 3 - 2 / 3)
    return 0.15 * 1.2 * min(rising, 2.5 / 3, 2.5 / 3 * 0.5 / t)


gamma = [shapes[a::3].T @ mass[a::3] for a in (0, 1)]
forces = [mass[:, None] * shapes * gamma[a] * G * [spectrum(t) for t in periods] for a in (0, 1)]


def cqc(name, a):
    modal = influence[name] @ forces[a]
    return np.sqrt(modal @ rho @ modal)


factors = np.ones(2)
if ASCE:
    for a in 0, 1:
        period = min(periods[np.argmax(gamma[a] ** 2)], 1.4 * 0.55)
        factors[a] = max(1, min(1.0, 0.6 / period) / 8 * mass[::3].sum() * G / cqc(("shear", 1, a), a))
    assert all(factors > 1.05), "the example is meant to show scaling"


def twisted(name, a):
    widths = [np.ptp([ops.nodeCoord(node, 2 - a) for node in floor]) for floor in floors[1:]]
    shares = mass[::3] * z[1:] / (mass[::3] @ z[1:])
    return influence[name][2::3] @ (0.05 * np.array(widths) * shares * cqc(("shear", 1, a), a))


def peak(name, scaled):
    """Returns the accidental part, and the whole peak."""
    scale = factors if scaled else np.ones(2)
    x, y = scale * [cqc(name, a) for a in (0, 1)]
    torsion = scale * [abs(twisted(name, a)) for a in (0, 1)]
    extra = max(torsion) if ASCE else np.hypot(*torsion)
    return extra, extra + (max(x + 0.3 * y, y + 0.3 * x) if ASCE else np.hypot(x, y))


for k in range(1, len(z)):
    for a, axis in enumerate("xy"):
        height = z[k] - z[k - 1]
        drift = peak(("drift", k, a), False)[1]
        largest = max(peak(("line", k, a, node), False)[1] for node in floors[k])
        theta = both["gravity", k] * drift / (peak(("shear", k, a), False)[1] * height)
        edges = [("line", k, a, floors[k][end]) for end in (0, -1)]
        senses = [[cqc(edge, a) + sense * twisted(edge, a) for edge in edges] for sense in (1, -1)]
        row = {
            "shear": peak(("shear", k, a), True)[1],
            "drift": drift,
            "drift-max": largest,
            "drift-ratio": AMPLIFIER * largest / height,
            "torsion-ratio": max(max(pair) / np.mean(pair) for pair in senses),
            "gravity": both["gravity", k],
            "theta": theta,
            "theta-ec8": AMPLIFIER * theta,
        }
        for column, value in row.items():
            print("storeys", column, value, "storey", k, "direction", axis)

for tag, n in MEMBERS:
    name, response = ("member", tag, n), f"element/{tag}/localForce/{n}"
    extra, whole = peak(name, True)
    print("peaks accidental", extra, "response", response)
    print("peaks peak", whole, "response", response)
    statics = {title: d * dead[name] + live * (both[name] - dead[name]) for title, (d, live) in COMBINATIONS.items()}
    for title, static in statics.items():
        print("combinations max", static + whole, "response", response, "combination", title)
        print("combinations min", static - whole, "response", response, "combination", title)
    print("envelope max", max(statics.values()) + whole, "response", response)
    print("envelope min", min(statics.values()) - whole, "response", response)
