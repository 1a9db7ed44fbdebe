# Step 2: how far floor 3 moves relative to floor 1.
model: building.py
length-unit: m
modes: 4
spectrum: {ec8: {type: 1, ground: B, ag: 0.3}}
sums: {drift: {node/3/ux: 1, node/1/ux: -1}}
select: drift
