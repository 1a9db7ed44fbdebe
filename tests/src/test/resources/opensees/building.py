"""Two storeys of springs in x, y and torsion, off the centres of mass: building.json in OpenSees. kN, m, t."""

import openseespy.opensees as ops

ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
for tag, stiffness in enumerate([40000.0, 50000.0, 900000.0], 1):
    ops.uniaxialMaterial("Elastic", tag, stiffness)
ops.node(1, 0.0, 0.0, 0.0)
ops.fix(1, 1, 1, 1, 1, 1, 1)
for floor in (1, 2):
    centre, under, over = floor + 1, 10 * floor, 10 * floor + 1
    ops.node(centre, 0.0, 0.0, 3.0 * floor)
    ops.fix(centre, 0, 0, 1, 1, 1, 0)
    ops.mass(centre, 100.0, 100.0, 0.0, 0.0, 0.0, 1500.0)
    for end, level in ((under, floor - 1), (over, floor)):
        ops.node(end, 0.8, -0.5, 3.0 * floor - 1.5)
        ops.rigidLink("beam", level + 1, end)
    ops.element("zeroLength", floor, under, over, "-mat", 1, 2, 3, "-dir", 1, 2, 6)
