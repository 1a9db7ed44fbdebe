# yaml-language-server: $schema=../../schemas/job.schema.json
# Code_Aster's SDLD25. The model gives each mode its own damping, between those of the spectrum's two curves.
model: chain_sdld25.json
spectrum: chain_sdld25.csv:interpolation=log,damping-interpolation=log
rule: srss
select: [dof/*/a]
