cells: 2
