"""Code_Aster SDLL112 in one plane: a 10 m pipe clamped at its foot and held at 4 m and 8 m.

Newtons, metres, seconds; y is up.
"""

import openseespy.opensees as ops

E, A, INERTIA, DENSITY = 1.658e11, 3.439e-3, 1.377e-5, 13404.106

ops.wipe()
ops.model("basic", "-ndm", 2, "-ndf", 3)
for n in range(1, 12):
    ops.node(n, 0.0, n - 1.0)
ops.fix(1, 1, 1, 1)
ops.fix(5, 1, 0, 0)
ops.fix(9, 1, 0, 0)
ops.geomTransf("Linear", 1)
for n in range(1, 11):
    ops.element("elasticBeamColumn", n, n, n + 1, A, E, INERTIA, 1, "-mass", DENSITY * A, "-cMass")
