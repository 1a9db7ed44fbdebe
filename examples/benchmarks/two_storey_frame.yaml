# yaml-language-server: $schema=../../schemas/job.schema.json
# SAP2000's verification example 1-020.
model: two_storey_frame.py
length-unit: in
modes: 2
spectrum: two_storey_frame.csv
rule: srss
select: [node/2/ux, node/3/ux, element/*/localForce/3, element/*/localForce/6]
