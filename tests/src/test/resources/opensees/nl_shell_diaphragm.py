# Elastic 6 m slab of ShellNLDKGQ with a rigid diaphragm, on four columns (kN, m, t). Gravity analysed.
import openseespy.opensees as ops

ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.section("ElasticMembranePlateSection", 1, 2.7e7, 0.2, 0.16, 0.0, 0.25)
ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)


def tag(i, j):
    return 100 + 10 * i + j


for i in range(5):
    for j in range(5):
        ops.node(tag(i, j), 1.5 * i, 1.5 * j, 3.0)
        ops.mass(tag(i, j), 1.0, 1.0, 0.0, 0.0, 0.0, 0.0)
        ops.load(tag(i, j), 0.0, 0.0, -9.8, 0.0, 0.0, 0.0)
for i in range(4):
    for j in range(4):
        ops.element("ShellNLDKGQ", tag(i, j), tag(i, j), tag(i + 1, j), tag(i + 1, j + 1), tag(i, j + 1), 1)
for k, (i, j) in enumerate([(0, 0), (4, 0), (4, 4), (0, 4)], 1):
    ops.node(k, 1.5 * i, 1.5 * j, 0.0)
    ops.fix(k, 1, 1, 1, 1, 1, 1)
    ops.element("elasticBeamColumn", k, k, tag(i, j), 0.12, 2.7e7, 1.1e7, 2e-3, 1.6e-3, 0.9e-3, 1)
ops.node(9, 3.0, 3.0, 3.0)
ops.fix(9, 0, 0, 1, 1, 1, 0)
ops.rigidDiaphragm(3, 9, *[tag(i, j) for i in range(5) for j in range(5)])
ops.system("BandGeneral")
ops.numberer("RCM")
ops.constraints("Transformation")
ops.test("NormDispIncr", 1e-6, 100)
ops.algorithm("KrylovNewton")
ops.integrator("LoadControl", 1.0)
ops.analysis("Static")
assert ops.analyze(1) == 0
