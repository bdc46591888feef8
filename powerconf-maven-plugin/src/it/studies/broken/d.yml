'@design': {samples: 8}
cells: $(sample.uniform('1 m', '2 m'))
