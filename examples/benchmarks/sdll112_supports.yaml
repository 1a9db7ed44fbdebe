# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLL112, with three supports in phase whose motion grows with height.
# As there, the anchor parts combine by SRSS, and the missing mass is at the last mode's ordinate.
model: three_support_column.py
length-unit: m
modes: 5
damping: 0.03
directions: x
rule: cqc
missing-mass: true
supports:
  foot:
    nodes: [1]
    spectrum: pipe_floor.csv:interpolation=log
    group: building
  middle:
    nodes: [5]
    spectrum: pipe_floor.csv:interpolation=log,scale=1.5
    displacement: {x: 0.001}
    group: building
  top:
    nodes: [9]
    spectrum: pipe_floor.csv:interpolation=log,scale=2
    displacement: {x: 0.001}
    group: building
support-rule: groups:anchor=srss,zpa=last-mode
select: [node/3/ux, node/7/ux, node/11/ux, reaction/*/fx]
