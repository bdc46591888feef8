laser:
	power: 1 W
