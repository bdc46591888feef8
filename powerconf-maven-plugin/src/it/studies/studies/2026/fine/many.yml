cells: {'@batch': '$(range(0, 2000, 2))'}
