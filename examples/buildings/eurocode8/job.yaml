# yaml-language-server: $schema=../../../schemas/job.schema.json
# A spectrum analysis after Eurocode 8. The clauses are from secondary sources: see docs/buildings.md.
title: Concrete frame with a setback
model: setback.py
length-unit: m
force-unit: kN
modes: 12
spectrum: ec8:type=1,ground=B,ag=0.15,q=3
accidental: 0.05
displacement-factor: 3 # q
drift-limit: 0.02 # 0.010 / ν, with ν = 0.5
stations: 5
combinations:
  seismic: {1: 1.0, 2: 0.3, E: 1.0} # Gk + ψ2 Qk + AEd
