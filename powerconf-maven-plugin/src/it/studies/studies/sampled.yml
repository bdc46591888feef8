'@design': {method: saltelli, samples: 8}
half: $(sample.integer(1, 50))
cells: $(2 * ${half})
