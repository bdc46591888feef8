cells: 3
