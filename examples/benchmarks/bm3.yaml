# yaml-language-server: $schema=../../schemas/job.schema.json
# The NRC's piping model BM3, shaken along x, with Gupta's split into rigid and periodic parts.
model: bm3.py
length-unit: in
vertical: y
modes: 14
damping: 0.01
spectrum: bm3.csv:interpolation=log
directions: x
rule: rg192-a:f1=2.8,f2=6,periodic=srss
missing-mass: true
select: [reaction/101/f?, reaction/131/f?]
