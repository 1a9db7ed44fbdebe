# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLD301: two uncorrelated supports, under four modal rules.
# Give both one group to move them in phase, or try --support-rule ism or envelope.
model: chain_sdld301.py
length-unit: m
modes: 2
damping: 0.05
rule: [srss, abs, cqc, "rosenblueth:duration=15"]
supports:
  left:
    nodes: [1]
    spectrum: chain_sdld301.csv:column=node 1,interpolation=log
  right:
    nodes: [4]
    spectrum: chain_sdld301.csv:column=node 4,interpolation=log
select: [node/2/ux]
