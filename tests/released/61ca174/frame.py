"""Two storeys in a plane, under gravity, in kN and m."""

import openseespy.opensees as ops

ops.model("basic", "-ndm", 2, "-ndf", 3)
ops.geomTransf("PDelta", 1)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)
for level in range(3):
    for side in range(2):
        node = 10 * level + side + 1
        ops.node(node, 5.0 * side, 3.0 * level)
        if level == 0:
            ops.fix(node, 1, 1, 1)
        else:
            ops.mass(node, 10.0 + 2 * side, 10.0, 0.0)
            ops.load(node, 0.0, -100.0, 0.0)
            ops.element("elasticBeamColumn", node, node - 10, node, 0.16, 3e7, 2e-3, 1)
    if level > 0:
        ops.element("elasticBeamColumn", 100 + level, node - 1, node, 0.15, 3e7, 3e-3, 1)
ops.algorithm("Newton")
ops.integrator("LoadControl", 1.0)
ops.analysis("Static")
ops.analyze(1)
