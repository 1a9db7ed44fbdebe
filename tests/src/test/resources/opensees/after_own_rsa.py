# Elastic force-based portal (kN, m, t) whose script runs OpenSees's own spectrum analysis. No loads.
import openseespy.opensees as ops

ops.model("basic", "-ndm", 2, "-ndf", 3)
ops.geomTransf("Linear", 1)
ops.section("Elastic", 1, 3e7, 0.16, 2.1e-3)
ops.beamIntegration("Lobatto", 1, 1, 4)
for s in range(3):
    for c in range(2):
        ops.node(10 * s + c + 1, 6.0 * c, 3.5 * s)
ops.fix(1, 1, 1, 1)
ops.fix(2, 1, 1, 1)
for s in (1, 2):
    for n in (10 * s + 1, 10 * s + 2):
        ops.element("forceBeamColumn", n, n - 10, n, 1, 1)
        ops.mass(n, 30.0, 30.0, 0.0)
    ops.element("forceBeamColumn", 100 + s, 10 * s + 1, 10 * s + 2, 1, 1)
ops.system("BandGeneral")
ops.numberer("RCM")
ops.constraints("Plain")
ops.integrator("LoadControl", 0.0)
ops.algorithm("Linear")
ops.analysis("Static")
ops.eigen(3)
ops.modalProperties()
ops.responseSpectrumAnalysis(1, "-Tn", 0.0, 4.0, "-Sa", 5.0, 5.0)
