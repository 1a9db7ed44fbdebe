# Step 1: the spectra of the two floors that carry the pipe.
model: building.py
length-unit: m
modes: 4
spectrum: {ec8: {type: 1, ground: B, ag: 0.3}}
duration: 15
select: [node/1/ax, node/3/ax]
