"""Chopra's two-storey frame (example 13.11; SAP2000 example 1-020). Kips, inches, seconds; y is up."""

import openseespy.opensees as ops

E, A = 3000.0, 1e5
NODES = {1: (-120, 0), 2: (-120, 120), 3: (-120, 240), 4: (120, 0), 5: (120, 120), 6: (120, 240),
         7: (0, 120), 8: (0, 240)}  # fmt: skip
# The two end nodes and the second moment of area, for four columns and then four half beams.
MEMBERS = [(1, 2, 2000), (2, 3, 1000), (4, 5, 2000), (5, 6, 1000),
           (2, 7, 2000), (7, 5, 2000), (3, 8, 1000), (8, 6, 1000)]  # fmt: skip
MASS = {7: 1.0364, 8: 0.5182}

ops.wipe()
ops.model("basic", "-ndm", 2, "-ndf", 3)
for n, xy in NODES.items():
    ops.node(n, *map(float, xy), "-mass", MASS.get(n, 0.0), 0.0, 0.0)
for n in 1, 4:
    ops.fix(n, 1, 1, 1)
ops.geomTransf("Linear", 1)
for tag, (i, j, inertia) in enumerate(MEMBERS, 1):
    ops.element("elasticBeamColumn", tag, i, j, A, E, float(inertia), 1)
