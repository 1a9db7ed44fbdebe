model: cantilever/model.json
spectrum: site.csv
modes: 3
