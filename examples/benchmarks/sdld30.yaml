# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLD30: two uncorrelated supports, each with its own spectrum and anchor movement.
model: chain_sdld30.py
length-unit: m
modes: 2
rule: srss
supports:
  left:
    nodes: [1]
    spectrum: chain_sdld30.csv:column=node 1,interpolation=log
    displacement: {x: -0.04}
  right:
    nodes: [4]
    spectrum: chain_sdld30.csv:column=node 4,interpolation=log
    displacement: {x: 0.06}
select: [node/2/ux, node/3/ux, reaction/*/fx]
