format: 1
coefficients: coefficients.yaml
initial: [[4, 180], [2, 0], [4, 180]]
method: min_max
