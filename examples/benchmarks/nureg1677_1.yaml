# yaml-language-server: $schema=../../schemas/job.schema.json
# NUREG/CR-1677, volume 1, problem 1. Here y is up, so its table is given as the vertical spectrum.
model: nureg1677_1.py
length-unit: in
vertical: y
modes: 5
damping: 0.02
spectrum: nureg1677_1_xz.csv:interpolation=log
spectrum-z: nureg1677_1_y.csv:interpolation=log
rule: nrc-grouping
select: [node/5/ux, node/4/uz, reaction/11/*]
