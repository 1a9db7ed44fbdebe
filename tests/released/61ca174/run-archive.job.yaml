version: 1
model: frame.npz
spectrum: {site.csv: {scale: 1.5}}
spectrum_z: flat:sa=0.2
directions: x,y
damping: [2%, 0.03, 0.04, 0.05, 0.05, 0.05]
rule: {cqc: , rosenblueth: {duration: 10}}
rules: srss
Missing Mass: yes
sign-by: dominant
sum: "sway:node/21/ux,node/11/ux=-1"
sums:
  both: [reaction/1/fx, reaction/2/fx=0.5]
