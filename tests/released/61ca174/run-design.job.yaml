model: frame.npz
spectrum: [ec8:type=1, ground=B, ag=0.3]
groups:
  column: {element/11/localForce/1: , element/11/localForce/3: 5}
  beam: [element/10?/localForce/2, element/10?/localForce/3]
sets: [design, concurrent]
min-base-shear: {x: 500}
base-shear: x=base/fx
show: design
