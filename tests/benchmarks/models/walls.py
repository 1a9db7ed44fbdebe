"""A building of shell walls, columns and rigid floors under gravity: 8,300 DOFs at 12 STOREYS. kN, m, t."""

import itertools
import os

import openseespy.opensees as ops

STOREYS, HEIGHT, ROWS, PANELS = int(os.environ.get("STOREYS", 12)), 3.3, 3, 8
WALLS = [((0, 2), (0, 10)), ((24, 6), (24, 12)), ((4, 0), (12, 0)), ((14, 16), (20, 16))]
COLUMNS = [(0.0, 16.0), (8.0, 8.0), (16.0, 8.0), (24.0, 0.0)]
THICKNESS, DENSITY, G = 0.25, 2.5, 9.81
TAGS = itertools.count(1)


def node(x: float, y: float, z: float, mass: float, load: float) -> int:
    tag = next(TAGS)
    ops.node(tag, x, y, z)
    if z == 0:
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
    else:
        ops.mass(tag, mass, mass, mass, 0.0, 0.0, 0.0)
        ops.load(tag, 0.0, 0.0, -load - G * mass, 0.0, 0.0, 0.0)
    return tag


ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.section("ElasticMembranePlateSection", 1, 3e7, 0.2, THICKNESS, 0.0)
ops.geomTransf("PDelta", 1, 1.0, 0.0, 0.0)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
floors: list[list[int]] = [[] for _ in range(STOREYS + 1)]
for (x0, y0), (x1, y1) in WALLS:
    own = DENSITY * THICKNESS * (x1 - x0 + y1 - y0) / PANELS * HEIGHT / ROWS
    plan = [(x0 + (x1 - x0) * k / PANELS, y0 + (y1 - y0) * k / PANELS) for k in range(PANELS + 1)]
    rows = [
        [node(x, y, HEIGHT * (row / ROWS), own, 0.0 if row % ROWS else 50.0) for x, y in plan]
        for row in range(ROWS * STOREYS + 1)
    ]
    for row, k in itertools.product(range(ROWS * STOREYS), range(PANELS)):
        corners = rows[row][k], rows[row][k + 1], rows[row + 1][k + 1], rows[row + 1][k]
        ops.element("ShellMITC4", next(TAGS), *corners, 1)
    for level, floor in enumerate(floors):
        floor += rows[ROWS * level]
for x, y in COLUMNS:
    joints = [node(x, y, HEIGHT * level, 2.0, 300.0) for level in range(STOREYS + 1)]
    for level, floor in enumerate(floors):
        floor.append(joints[level])
        if level:
            ends = joints[level - 1], joints[level]
            ops.element("elasticBeamColumn", next(TAGS), *ends, 0.36, 3e7, 1.25e7, 0.018, 0.011, 0.011, 1)
for level in range(1, STOREYS + 1):
    master = next(TAGS)
    ops.node(master, 12.0, 8.0, HEIGHT * level, "-mass", 300.0, 300.0, 0.0, 0.0, 0.0, 20800.0)
    ops.fix(master, 0, 0, 1, 1, 1, 0)
    ops.rigidDiaphragm(3, master, *floors[level])
ops.constraints("Transformation")
ops.numberer("RCM")
ops.system("UmfPack")
ops.test("NormDispIncr", 1e-8, 20)
ops.algorithm("Newton")
ops.integrator("LoadControl", 0.1)
ops.analysis("Static")
ops.analyze(10)
ops.loadConst("-time", 0.0)
