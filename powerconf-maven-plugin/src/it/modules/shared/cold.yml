material:
  melts: -300 degC
