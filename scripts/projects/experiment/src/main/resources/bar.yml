'@design': {samples: 8}
power: $(sample.uniform('1 W', '3 W'))
resistance: 5 K/W
