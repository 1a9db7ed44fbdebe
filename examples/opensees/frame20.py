"""Twenty-storey concrete frame of five by five bays: 1,920 members, with floor mass at the joints. kN, m, t."""

import itertools

import openseespy.opensees as ops

STOREYS, HEIGHT = 20, 3.5
LINES, BAY_X, BAY_Y = 6, 6.0, 5.0
E, G = 3.0e7, 1.25e7
COLUMN, BEAM = 1, 2
TAGS = itertools.count(1)


def joint(level: int, i: int, j: int) -> int:
    return 100 * level + 10 * i + j + 1


def member(start: int, end: int, width: float, depth: float, transformation: int) -> None:
    iy, iz = width * depth**3 / 12, depth * width**3 / 12
    torsion = 0.15 * depth * width**3
    ops.element("elasticBeamColumn", next(TAGS), start, end, width * depth, E, G, torsion, iy, iz, transformation)


ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.geomTransf("Linear", COLUMN, 1.0, 0.0, 0.0)
ops.geomTransf("Linear", BEAM, 0.0, 0.0, 1.0)
for level in range(STOREYS + 1):
    for i in range(LINES):
        for j in range(LINES):
            node = joint(level, i, j)
            ops.node(node, BAY_X * i, BAY_Y * j, HEIGHT * level)
            if level == 0:
                ops.fix(node, 1, 1, 1, 1, 1, 1)
                continue
            # The mass grows towards one corner, so that sway and twist are coupled.
            mass = 16.0 + 0.8 * i + 0.5 * j
            ops.mass(node, mass, mass, mass, 0.0, 0.0, 0.0)
            side = 0.9 - 0.015 * level
            member(joint(level - 1, i, j), node, side, side, COLUMN)
            if i > 0:
                member(joint(level, i - 1, j), node, 0.4, 0.7, BEAM)
            if j > 0:
                member(joint(level, i, j - 1), node, 0.4, 0.7, BEAM)
