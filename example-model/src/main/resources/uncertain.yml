# Which property of the tissue decides the peak temperature of one pulse? The spreads are illustrative.
'@design': {method: saltelli, samples: 256}

wavelength: 577 nm
spectrum: {'@include': absorption.csv}
typical:
  epithelium: $(interpolate(${/wavelength}, ${/spectrum/*/wavelength}, ${/spectrum/*/epithelium}, scale='loglog'))
  choroid: $(interpolate(${/wavelength}, ${/spectrum/*/wavelength}, ${/spectrum/*/choroid}, scale='loglog'))

absorption:
  epithelium: $(sample.lognormal(${/typical/epithelium}, 1.3))
  choroid: $(sample.lognormal(${/typical/choroid}, 1.5))
tissue:
  conductivity: $(sample.uniform('0.45 W/m/K', '0.65 W/m/K'))
  density: $(sample.normal('1.03 g/cm^3', '0.02 g/cm^3'))
  specific_heat: $(sample.uniform('3.5 J/g/K', '4.2 J/g/K'))

laser: {type: pulse, exposure: 0.3 J/cm^2, duration: 1 ms}
layers:
  - {name: retina, thickness: 0.2 mm, absorption: 0 1/cm, material: '${/tissue}'}
  - {name: pigment epithelium, thickness: 10 um, absorption: '${/absorption/epithelium}', material: '${/tissue}'}
  - {name: choroid, thickness: 400 um, absorption: '${/absorption/choroid}', material: '${/tissue}'}
grid: {cell: 2 um, end: 2 ms, steps: 200}

powerconf-run:
  heat:
    method: dev.powerconf.example.HeatSolver::peak
    classpath: [target/classes]
    slurm: {time: 1 s}
