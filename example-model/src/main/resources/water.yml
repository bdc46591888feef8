conductivity: 1.5e-3 cal/(s cm K)
density: 1 g/cm^3
specific_heat: 4.18 J/(g K)
