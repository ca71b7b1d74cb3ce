format: 1
id: roll-41
note: Synthetic. A balancing machine has read the unbalance of the two end planes, in grams.
method: three_plane
end_plane_position: 0.06
mass_unit: g
initial:
- [640, 25]
- [480, 70]
