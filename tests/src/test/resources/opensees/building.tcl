# Two storeys of springs in x, y and torsion, off the centres of mass: building.json in OpenSees. kN, m, t.
wipe
model basic -ndm 3 -ndf 6
foreach tag {1 2 3} stiffness {40000 50000 900000} {
    uniaxialMaterial Elastic $tag $stiffness
}
node 1 0 0 0
fix 1 1 1 1 1 1 1
foreach floor {1 2} centre {2 3} under {10 20} over {11 21} {
    node $centre 0 0 [expr {3 * $floor}]
    fix $centre 0 0 1 1 1 0
    mass $centre 100 100 0 0 0 1500
    foreach end [list $under $over] level [list [expr {$floor - 1}] $floor] {
        node $end 0.8 -0.5 [expr {3 * $floor - 1.5}]
        rigidLink beam [expr {$level + 1}] $end
    }
    element zeroLength $floor $under $over -mat 1 2 3 -dir 1 2 6 -orient 1 0 0 0 1 0
}
