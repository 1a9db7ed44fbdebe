"""Three storeys of steel moment frames with rigid floors, and heavy plant at one end of the roof. kip, in, s.

Pattern 1 is dead load and pattern 2 is live load. Node 100 k + 10 i + j + 1 is at level k and grid (i, j).
"""

import openseespy.opensees as ops

X, Y, Z = (0.0, 360.0, 720.0, 1080.0), (0.0, 300.0, 600.0), (0.0, 180.0, 336.0, 492.0)
WEIGHTS = (0.0, 450.0, 450.0, 390.0)
CENTRES = (0.0, 540.0, 540.0, 640.0)  # x of each floor's centre of mass
STEEL = (29000.0, 11200.0)
COLUMN = (40.0, *STEEL, 1900.0, 1200.0, 1200.0)  # a box section: A, E, G, J, Iy, Iz
BEAM = (20.0, *STEEL, 1.9, 1830.0, 70.0)
GRID = [(i, j) for i in range(len(X)) for j in range(len(Y))]


def tag(k: int, i: int, j: int) -> int:
    return 100 * k + 10 * i + j + 1


ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
ops.geomTransf("Linear", 2, 0.0, 0.0, 1.0)
for i, j in GRID:
    ops.node(tag(0, i, j), X[i], Y[j], 0.0)
    ops.fix(tag(0, i, j), 1, 1, 1, 1, 1, 1)

girders = []
for k in range(1, len(Z)):
    for i, j in GRID:
        top = tag(k, i, j)
        ops.node(top, X[i], Y[j], Z[k])
        ops.element("elasticBeamColumn", top, top - 100, top, *COLUMN, 1)
        if i:
            girders.append(1000 + top)
            ops.element("elasticBeamColumn", 1000 + top, top - 10, top, *BEAM, 2)
        if j:
            ops.element("elasticBeamColumn", 2000 + top, top - 1, top, *BEAM, 2)
    mass = WEIGHTS[k] / 386.089
    ops.node(9000 + k, CENTRES[k], Y[-1] / 2, Z[k])
    ops.fix(9000 + k, 0, 0, 1, 1, 1, 0)
    ops.mass(9000 + k, mass, mass, 0.0, 0.0, 0.0, mass * (X[-1] ** 2 + Y[-1] ** 2) / 12)
    ops.rigidDiaphragm(3, 9000 + k, *[tag(k, i, j) for i, j in GRID])

ops.timeSeries("Linear", 1)
for pattern, load in (1, 0.133), (2, 0.05):
    ops.pattern("Plain", pattern, 1)
    ops.eleLoad("-ele", *girders, "-type", "-beamUniform", 0.0, -load)
ops.constraints("Transformation")
ops.numberer("RCM")
ops.system("BandGeneral")
ops.algorithm("Linear")
ops.integrator("LoadControl", 1.0)
ops.analysis("Static")
ops.analyze(1)
ops.loadConst("-time", 0.0)
