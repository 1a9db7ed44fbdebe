# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLL112, with one motion at all three supports. The fourth of the five modes is axial.
model: three_support_column.py
length-unit: m
modes: 5
damping: 0.03
spectrum: pipe_floor.csv:interpolation=log
directions: x
rule: cqc
select: [node/3/ux, node/7/ux, node/11/ux, reaction/*/fx]
