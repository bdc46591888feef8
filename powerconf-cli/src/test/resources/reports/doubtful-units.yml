torque: 5 mNm
resolution: 300 dpi
heat: 4180 J/kg K
T: 20 deg C
energy: $(constants.k_B * Q('20 degC'))
