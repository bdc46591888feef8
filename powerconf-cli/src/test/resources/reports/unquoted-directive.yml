power:
  @batch: [1 W, 2 W]
