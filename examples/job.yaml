# yaml-language-server: $schema=../schemas/job.schema.json
# Five storeys with torsion, in kN and m, under a Eurocode 8 spectrum at the critical angle.
model: models/eccentric.json
spectrum: ec8:type=1,ground=B,ag=0.3
damping: 0.05
rule: cqc
spatial: cqc3:gamma=0.85
