"""A four-storey building and a pipe that rises through it, as parts of a plane OpenSees model in kN, m and t."""

import math

import openseespy.opensees as ops

STOREYS, HEIGHT = 4, 3.5
# The pipe rises from floor 1 to floor 3, and has a loop that lets the two floors move apart.
CORNERS = [(0.0, 3.5), (0.0, 6.0), (2.0, 6.0), (2.0, 8.0), (0.0, 8.0), (0.0, 10.5)]
ELEMENTS_IN_A_LEG = 2
LOWER_ANCHOR = 100
UPPER_ANCHOR = LOWER_ANCHOR + ELEMENTS_IN_A_LEG * (len(CORNERS) - 1)


def start() -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)


def add_building() -> None:
    """Adds a shear building. Node 1 is floor 1, and so on, and node 9 is the ground."""
    ops.node(9, 0.0, 0.0)
    ops.fix(9, 1, 1, 1)
    for floor in range(1, STOREYS + 1):
        ops.node(floor, 0.0, HEIGHT * floor, "-mass", 300.0, 0.0, 0.0)
        ops.fix(floor, 0, 1, 1)
        ops.element("elasticBeamColumn", floor, floor - 1 or 9, floor, 4.0, 3.0e7, 0.04, 1)


def add_pipe(lower: int, upper: int) -> None:
    """Adds a steel pipe of 114 x 6 mm, at 60 kg/m with its water and lagging, between two nodes that exist."""
    legs = zip(CORNERS, CORNERS[1:])
    shares = [i / ELEMENTS_IN_A_LEG for i in range(ELEMENTS_IN_A_LEG)]
    points = [(a[0] + s * (b[0] - a[0]), a[1] + s * (b[1] - a[1])) for a, b in legs for s in shares] + CORNERS[-1:]
    nodes = [lower, *range(LOWER_ANCHOR + 1, UPPER_ANCHOR), upper]
    for i in range(1, len(nodes) - 1):
        mass = 0.06 * (math.dist(points[i - 1], points[i]) + math.dist(points[i], points[i + 1])) / 2
        ops.node(nodes[i], *points[i], "-mass", mass, mass, 0.0)
    for i in range(len(nodes) - 1):
        ops.element("elasticBeamColumn", LOWER_ANCHOR + i, nodes[i], nodes[i + 1], 2.04e-3, 2.0e8, 2.98e-6, 1)
