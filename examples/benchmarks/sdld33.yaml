# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLD33: two supports move in phase, and the third is uncorrelated with them.
model: chain_sdld33.py
length-unit: m
modes: 2
rule: srss
supports:
  left:
    nodes: [1]
    spectrum: chain_sdld33.csv:column=node 1,interpolation=log
    displacement: {x: -0.04}
    group: in-phase
  middle:
    nodes: [3]
    spectrum: chain_sdld33.csv:column=node 3,interpolation=log
    displacement: {x: -0.044}
    group: in-phase
  right:
    nodes: [5]
    spectrum: chain_sdld33.csv:column=node 5,interpolation=log
    displacement: {x: 0.06}
select: [node/2/ux, node/4/ux, reaction/*/fx]
