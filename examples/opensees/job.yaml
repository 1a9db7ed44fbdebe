# yaml-language-server: $schema=../../schemas/job.schema.json
# Storey drifts and shears, and the design sets at end i of every member, about its gravity forces.
model: frame.py
length-unit: m
modes: 9
levels: [0, 3.5, 7, 10.5]
spectrum: ec8:type=1,ground=B,ag=0.3
damping: 0.05
spatial: [srss, "cqc3:gamma=0.85"]
groups:
  end-i: [element/*/localForce/1, element/*/localForce/5, element/*/localForce/6]
