model: chain.yaml
supports:
  ground: {nodes: [1], spectrum: "rg160:pga=0.2"}
  floor: {nodes: [4], spectrum: "rg160:pga=0.5", displacement: {x: 0.004}}
missing-mass: true
