cells: [4
