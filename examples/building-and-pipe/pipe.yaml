# Step 3: the pipe, with each anchor under its own floor's spectrum.
model: pipe.py
length-unit: m
modes: 6
missing-mass: true
supports:
  floor-1:
    nodes: [100]
    spectrum: "floors/floor-spectra.csv:response=node/1/ax"
    group: building
  floor-3:
    nodes: [110]
    spectrum: "floors/floor-spectra.csv:response=node/3/ax"
    displacement: {x: 0.04}  # From step 2.
    group: building
select: [element/100/localForce/3, element/102/localForce/3, element/104/localForce/3, element/109/localForce/6]
