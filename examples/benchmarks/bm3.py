"""NRC piping model BM3 (NUREG/CR-6645). Pounds, inches, seconds; y is up. Needs OpenSees 3.7 for its pipe elements."""

import math
from collections.abc import Sequence

import openseespy.opensees as ops

E, NU, SHEAR = 2.9e7, 0.3, 2.0  # the shear area is A / SHEAR
# Outside diameter, wall, density with contents.
SIZES = {3: (3.5, 0.216, 1.043e-3), 4: (4.5, 0.237, 1.107e-3), 8: (8.625, 0.322, 1.253e-3)}
NODES = dict(enumerate([
    (0, 0, 0), (15, 0, 0), (19.5, -4.5, 0), (19.5, -180, 0), (19.5, -199.5, 0), (19.5, -204, 4.5),
    (19.5, -204, 139.5), (24, -204, 144), (96, -204, 144), (254, -204, 144), (333, -204, 144), (411, -204, 144),
    (483, -204, 144), (487.5, -204, 148.5), (487.5, -204, 192), (487.5, -204, 235.5), (492, -204, 240),
    (575, -204, 240), (723, -204, 240), (727.5, -208.5, 240), (727.5, -264, 240), (727.5, -264, 205),
    (727.5, -264, 190), (733.5, -264, 184), (753.5, -264, 184), (845.5, -264, 184), (851.5, -264, 178),
    (851.5, -264, 160), (851.5, -264, 142), (851.5, -270, 136), (851.5, -360, 136), (727.5, -264, 255),
    (727.5, -264, 270), (727.5, -264, 306), (727.5, -264, 414), (739.5, -264, 426), (847.5, -264, 426),
    (955.5, -264, 426)], 1))  # fmt: skip
# The nodes along each size of pipe.
RUNS: dict[int, Sequence[int]] = {3: range(1, 22), 4: range(21, 32), 8: [21, *range(32, 39)]}
# The centre of each right-angle elbow, by the node where it starts.
ELBOWS = {2: (15, -4.5, 0), 5: (19.5, -199.5, 4.5), 7: (24, -204, 139.5), 13: (483, -204, 148.5),
          16: (492, -204, 235.5), 19: (723, -208.5, 240), 23: (733.5, -264, 190), 26: (845.5, -264, 178),
          29: (851.5, -270, 142), 35: (739.5, -264, 414)}  # fmt: skip
ANCHORS = 1, 31, 38
# Springs by node and axis. The ground end of node n's springs is node 100 + n.
SPRINGS = {4: {1: 1e8, 3: 1e8}, 7: {2: 1e8}, 11: {2: 1e8, 3: 1e5}, 15: {1: 1e5}, 17: {2: 1e8, 3: 1e5},
           23: {1: 1e5, 2: 1e8}, 36: {2: 1e8, 3: 1e5}, **{n: {1: 1e11, 2: 1e11, 3: 1e11} for n in ANCHORS}}  # fmt: skip

ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
for n, xyz in NODES.items():
    ops.node(n, *map(float, xyz))
ops.uniaxialMaterial("Pipe", 1, 1, 0.0, E, NU, 1e-6)
MASS = dict.fromkeys(NODES, 0.0)
for size, run in RUNS.items():
    diameter, wall, density = SIZES[size]
    ops.section("Pipe", size, diameter, wall, "-alphaV", SHEAR)
    for i, j in zip(run, run[1:]):
        if i in ELBOWS:  # the element applies the flexibility factor 1.65 / h itself
            ops.element("CurvedPipe", j, i, j, 1, size, *map(float, ELBOWS[i]))
            length = math.dist(NODES[i], ELBOWS[i]) * math.pi / 2
        else:
            ops.element("Pipe", j, i, j, 1, size)
            length = math.dist(NODES[i], NODES[j])
        for n in i, j:
            MASS[n] += density * math.pi * (diameter - wall) * wall * length / 2
for n, m in MASS.items():
    ops.mass(n, m, m, m, 0.0, 0.0, 0.0)
for n, springs in SPRINGS.items():
    ops.node(100 + n, *map(float, NODES[n]))
    ops.fix(100 + n, 1, 1, 1, 1, 1, 1)
    for axis, k in springs.items():
        ops.uniaxialMaterial("Elastic", 10 * n + axis, k)
    ops.element("zeroLength", 100 + n, 100 + n, n, "-mat", *(10 * n + axis for axis in springs), "-dir", *springs)
for n in ANCHORS:
    ops.fix(n, 0, 0, 0, 1, 1, 1)
