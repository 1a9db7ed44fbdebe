model: eccentric.json
records: [[pulse-1.csv, pulse-2.csv]]
record-unit: g
dt: 0.02
rule: [cqc, abs]
select: base/*
angle: 30
