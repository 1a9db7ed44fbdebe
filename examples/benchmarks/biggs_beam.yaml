# yaml-language-server: $schema=../../schemas/job.schema.json
# Biggs's beam. The spectrum is a constant displacement of 0.44 in, along the vertical.
model: biggs_beam.py
length-unit: in
modes: 1
spectrum-z: biggs_beam.csv:interpolation=log
directions: y
sums:
  # The moment at midspan, times half the depth, over the second moment of area: 7 / (1000 / 3).
  stress: {element/20/localForce/6: 0.021}
select: [node/21/uy, stress]
