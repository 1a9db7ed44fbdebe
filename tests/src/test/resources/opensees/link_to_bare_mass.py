# Four columns under a rigid floor (kN, m, t); a machine's mass hangs on the floor's master by rigidLink.
import openseespy.opensees as ops

ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
for i, (x, y) in enumerate([(-3, -2), (3, -2), (3, 2), (-3, 2)], 1):
    ops.node(i, float(x), float(y), 0.0)
    ops.fix(i, 1, 1, 1, 1, 1, 1)
    ops.node(10 + i, float(x), float(y), 4.0)
    ops.element("elasticBeamColumn", i, i, 10 + i, 0.2, 3e7, 1.25e7, 5e-3, 4e-3, 3e-3, 1)
ops.node(20, 0.0, 0.0, 4.0)
ops.fix(20, 0, 0, 1, 1, 1, 0)
ops.rigidDiaphragm(3, 20, 11, 12, 13, 14)
ops.mass(20, 30.0, 30.0, 0.0, 0.0, 0.0, 130.0)
ops.node(21, 0.0, 0.0, 5.2)
ops.mass(21, 20.0, 20.0, 0.0, 0.0, 0.0, 0.0)
ops.rigidLink("beam", 20, 21)
ops.constraints("Transformation")
