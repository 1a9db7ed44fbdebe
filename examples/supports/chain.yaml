# Two masses of 10 kg on three springs between two supports, as in Code_Aster's test SDLD30.
# The matrices include the two supported DOFs.
type: matrices
length-unit: m
dofs: [left, first, second, right]
stiffness:
  - [1000, -1000, 0, 0]
  - [-1000, 2000, -1000, 0]
  - [0, -1000, 11000, -10000]
  - [0, 0, -10000, 10000]
mass: [0, 10, 10, 0]
influence: {x: 1}
supports:
  - {node: 1, x: left}
  - {node: 4, x: right}
