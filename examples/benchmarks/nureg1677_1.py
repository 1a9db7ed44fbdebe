"""NUREG/CR-1677 volume 1, problem 1: a pipe with two bends. Pounds, inches, seconds; y is up. Needs OpenSees 3.7."""

import openseespy.opensees as ops

E, NU, SHEAR, DIAMETER, WALL, RADIUS = 24e6, 0.3, 2.0, 7.289, 0.241, 36.3
C = RADIUS * 0.5**0.5
NODES = dict(enumerate([
    (0, 0, 0), (0, 54.45, 0), (0, 108.9, 0), (36.3 - C, 108.9 + C, 0), (36.3, 145.2, 0), (54.15, 145.2, 0),
    (72, 145.2, 0), (72 + C, 145.2, 36.3 - C), (108.3, 145.2, 36.3),
    (108.3, 145.2, 56.8), (108.3, 145.2, 77.3)], 1))  # fmt: skip
MASS = dict(enumerate([0.03988, 0.05032, 0.02088, 0.01698, 0.01307, 0.01698, 0.01044, 0.01795, 0.01501], 2))
# The centre of each half bend, by the node where it starts.
ELBOWS = {3: (36.3, 108.9, 0), 4: (36.3, 108.9, 0), 7: (72, 145.2, 36.3), 8: (72, 145.2, 36.3)}

ops.wipe()
ops.model("basic", "-ndm", 3, "-ndf", 6)
for n, xyz in NODES.items():
    ops.node(n, *map(float, xyz))
for n, m in MASS.items():
    ops.mass(n, m, m, m, 0.0, 0.0, 0.0)
for n in 1, 11:
    ops.fix(n, 1, 1, 1, 1, 1, 1)
ops.uniaxialMaterial("Pipe", 1, 1, 0.0, E, NU, 1e-6)
ops.section("Pipe", 1, DIAMETER, WALL, "-alphaV", SHEAR)
for i in range(1, 11):
    if i in ELBOWS:
        ops.element("CurvedPipe", i, i, i + 1, 1, 1, *map(float, ELBOWS[i]))
    else:
        ops.element("Pipe", i, i, i + 1, 1, 1)
