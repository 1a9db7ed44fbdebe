"""Builds frames floor by floor, in kN, m and t. Node 100 k + 10 i + j + 1 is at level k and grid (i, j)."""

import openseespy.opensees as ops

UP = ["z"]
highest = {}
members = []


def place(x, y, z):
    return (x, y, z) if UP[0] == "z" else (y, z, x)


def start(bays, up="z", z=0.0):
    UP[0] = up
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, *place(1.0, 0.0, 0.0))
    ops.geomTransf("Linear", 2, *place(0.0, 0.0, 1.0))
    for i in range(bays + 1):
        for j in 0, 1:
            highest[i, j] = 10 * i + j + 1
            ops.node(highest[i, j], *place(6.0 * i, 8.0 * j, z))
            ops.fix(highest[i, j], 1, 1, 1, 1, 1, 1)


def member(first, second, inertia, transform):
    members.append(len(members) + 1)
    ops.element("elasticBeamColumn", members[-1], first, second, 0.2, 3e7, 1.2e7, 2e-3, 3e-3, inertia, transform)


def floor(k, z, lines, mass=10.0, rigid=True, held=False):
    """Adds a floor over some grid lines, with a mass at each node. The columns on line 0 are stiff."""
    nodes = []
    for i in lines:
        for j in 0, 1:
            tag = 100 * k + 10 * i + j + 1
            nodes.append(tag)
            ops.node(tag, *place(6.0 * i, 8.0 * j, z), "-mass", *place(mass, mass, 0.0), 0.0, 0.0, 0.0)
            member(highest[i, j], tag, 0.05 if i == 0 else 3e-3, 1)
            highest[i, j] = tag
            if i > lines[0]:
                member(tag - 10, tag, 1e-3, 2)
            if j:
                member(tag - 1, tag, 1e-3, 2)
    if rigid:
        master = 9000 + 10 * k + lines[0]
        ops.node(master, *place(3.0 * (lines[0] + lines[-1]), 4.0, z))
        ops.fix(master, *place(int(held), int(held), 1), *place(1, 1, int(held)))
        ops.rigidDiaphragm(3 if UP[0] == "z" else 2, master, *nodes)
