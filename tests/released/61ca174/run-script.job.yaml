model: frame.py
length-unit: m
modes: 4
levels: [0, 3, 6]
drift-pairs: [[11, 21]]
timeout: 600
source-option: {transport: pipe}
spectrum: site.csv
select: [base/*, drift/*, element/*, storey/*/shear-x]
