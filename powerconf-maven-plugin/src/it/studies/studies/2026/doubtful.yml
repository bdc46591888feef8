cells: 4
gap: 3 mil
