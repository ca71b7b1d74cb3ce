format: 1
method: three_plane
end_plane_position: 0
initial: [[10, 0], [10, 0]]
