# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLX02: Hovgaard's pipe, with half the spectrum along the vertical.
model: hovgaard.py
length-unit: m
modes: 9
damping: 0.02
spectrum: pipe_floor.csv:interpolation=log
spectrum-z: pipe_floor.csv:interpolation=log,scale=0.5
rule: srss
select: [node/3/u?, node/25/u?, reaction/1/f?, reaction/51/m?]
