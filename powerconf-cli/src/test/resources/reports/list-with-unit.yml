widths: [1, 2] cm
