# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLL23, with one spectrum along all three axes.
model: two_mass_cantilever.py
length-unit: m
modes: 6
damping: 0.01
spectrum: two_mass_cantilever.csv:interpolation=log
spectrum-z: two_mass_cantilever.csv:interpolation=log
rule: cqc
select: [node/2/u?, node/3/u?, reaction/1/*]
