cells: 4
order: {'@batch': [1, 2]}
