format: 1
method: modal
speeds_rpm: [1000, 3000]
initial: [[4, 0], [6, 90]]
trial_sets: [[[1, 0], [1, 0]], [[1, 0], [1, 180]]]
influence: [[[2, 0], [0, 0]], [[0, 0], [2, 0]]]
