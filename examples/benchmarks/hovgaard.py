"""Hovgaard's pipe as in Code_Aster SDLX02, with each bend as 20 chords. Newtons, metres, seconds; z is up."""

import numpy as np
import openseespy.opensees as ops

E, G, DENSITY = 1.658e11, 1.658e11 / 2.6, 13404.106
A, J, STRAIGHT, BENT = 3.439e-3, 2.754e-5, 1.377e-5, 5.887e-6  # the bends' I holds their flexibility factor
R, LX, LY, LZ = 0.922, 1.96, 2.75, 3.69
TURN = np.linspace(0, np.pi / 2, 21)[1:]
# Node 1 and node 51 are anchored. The source's N300, N500, N700, N900 and N1100 are 3, 23, 25, 27 and 47.
NODES = dict(enumerate(np.array(
    [(0, -LY, z) for z in np.linspace(-LZ, -R, 3)]
    + [(0, R - LY - R * np.cos(t), R * np.sin(t) - R) for t in TURN]
    + [(0, y, 0) for y in np.linspace(R - LY, -R, 5)[1:]]
    + [(R - R * np.cos(t), R * np.sin(t) - R, 0) for t in TURN]
    + [(x, 0, 0) for x in np.linspace(R, LX, 5)[1:]]), 1))  # fmt: skip
INERTIA = {i: BENT if 3 <= i < 23 or 27 <= i < 47 else STRAIGHT for i in range(1, 51)}

ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
for n, xyz in NODES.items():
    ops.node(n, *xyz.tolist())
for n in 1, 51:
    ops.fix(n, 1, 1, 1, 1, 1, 1)
ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
ops.geomTransf("Linear", 2, 0.0, 0.0, 1.0)
for i, inertia in INERTIA.items():
    ops.element("ElasticTimoshenkoBeam", i, i, i + 1, E, G, A, J, inertia, inertia, A / 2, A / 2,
                1 if i < 23 else 2, "-mass", DENSITY * A)  # fmt: skip
