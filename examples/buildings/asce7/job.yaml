# yaml-language-server: $schema=../../../schemas/job.schema.json
# A spectrum analysis after ASCE 7. The clauses are from secondary sources: see docs/buildings.md.
title: Steel moment frame
model: office.py
length-unit: in
force-unit: kip
modes: 9
spectrum: asce7:sds=1,sd1=0.6,tl=8,r=8,ie=1,s1=0.5
spatial: 100-30-30
min-base-shear: elf:ta=0.55 # 0.028 × 41^0.8, with the height in feet
unscaled-drifts: true
accidental: 0.05
accidental-directions: larger
displacement-factor: 5.5 # Cd / Ie
drift-limit: 0.02
stations: 5
combinations: # The factors on pattern 1 hold the vertical effect, ± 0.2 sds.
  strength: {1: 1.4, 2: 0.5, E: 1.0}
  uplift: {1: 0.7, E: 1.0}
groups:
  corner-column: [element/101/station/1/n, element/101/station/1/my, element/101/station/1/mz]
