# Elastic 2-storey portal (kN, m, t). Token 1e-9 vertical/rotary masses, gravity analysed.
import openseespy.opensees as ops

ops.model("basic", "-ndm", 2, "-ndf", 3)
ops.geomTransf("Linear", 1)
for s in range(3):
    for c in range(2):
        ops.node(10 * s + c + 1, 6.0 * c, 3.5 * s)
ops.fix(1, 1, 1, 1)
ops.fix(2, 1, 1, 1)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
for s in (1, 2):
    for n in (10 * s + 1, 10 * s + 2):
        ops.element("elasticBeamColumn", n, n - 10, n, 0.16, 3e7, 2.1e-3, 1)
        ops.mass(n, 30.0, 1e-9, 1e-9)
        ops.load(n, 0.0, -300.0, 0.0)
    ops.element("elasticBeamColumn", 100 + s, 10 * s + 1, 10 * s + 2, 0.15, 3e7, 3.1e-3, 1)
ops.system("BandGeneral")
ops.numberer("RCM")
ops.constraints("Plain")
ops.integrator("LoadControl", 1.0)
ops.algorithm("Linear")
ops.analysis("Static")
ops.analyze(1)
