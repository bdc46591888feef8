melts: 0 degC
