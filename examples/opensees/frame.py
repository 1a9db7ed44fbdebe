"""Three-storey concrete frame with rigid floors, under gravity with P-Delta. kN, m, t."""

import openseespy.opensees as ops

STOREYS, HEIGHT = 3, 3.5
CORNERS = [(0.0, 0.0), (8.0, 0.0), (8.0, 6.0), (0.0, 6.0)]
FLOOR_MASS, FLOOR_INERTIA, CENTRE_OF_MASS = 50.0, 420.0, (4.6, 3.4)
E, G = 3.0e7, 1.25e7
COLUMN, BEAM = 1, 2

ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
ops.geomTransf("PDelta", COLUMN, 1.0, 0.0, 0.0)
ops.geomTransf("Linear", BEAM, 0.0, 0.0, 1.0)
ops.timeSeries("Linear", 1)
ops.pattern("Plain", 1, 1)

# The joints of level 2 are 21 to 24, and its centre of mass is 20. A column has the tag of its top.
for corner, (x, y) in enumerate(CORNERS, 1):
    ops.node(corner, x, y, 0.0)
    ops.fix(corner, 1, 1, 1, 1, 1, 1)
for level in range(1, STOREYS + 1):
    centre = 10 * level
    joints = [centre + corner for corner in (1, 2, 3, 4)]
    ops.node(centre, *CENTRE_OF_MASS, HEIGHT * level)
    ops.fix(centre, 0, 0, 1, 1, 1, 0)
    ops.mass(centre, FLOOR_MASS, FLOOR_MASS, 0.0, 0.0, 0.0, FLOOR_INERTIA)
    for joint, (x, y) in zip(joints, CORNERS):
        ops.node(joint, x, y, HEIGHT * level)
        ops.element("elasticBeamColumn", joint, joint - 10, joint, 0.2025, E, G, 5.8e-3, 3.4e-3, 3.4e-3, COLUMN)
        ops.load(joint, 0.0, 0.0, -9.81 * FLOOR_MASS / 4, 0.0, 0.0, 0.0)
    for start, end in zip(joints, joints[1:] + joints[:1]):
        ops.element("elasticBeamColumn", 100 + start, start, end, 0.18, E, G, 3.7e-3, 5.4e-3, 1.35e-3, BEAM)
    ops.rigidDiaphragm(3, centre, *joints)

# Gravity is analysed here, so that it softens the frame and becomes the members' preload.
ops.constraints("Transformation")
ops.numberer("RCM")
ops.system("BandGeneral")
ops.test("NormDispIncr", 1e-12, 20)
ops.algorithm("Newton")
ops.integrator("LoadControl", 1.0)
ops.analysis("Static")
ops.analyze(1)
ops.loadConst("-time", 0.0)
