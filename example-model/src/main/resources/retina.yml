# yaml-language-server: $schema=../../../target/classes/META-INF/powerconf/dev.powerconf.example.Study.schema.json
# Green light on the back of the eye: the same energy, delivered more and more slowly.
exposure:
  '@batch': [0.1 J/cm^2, 0.3 J/cm^2]

laser:
  '@batch':
    - type: pulse
      exposure: ${/exposure}
      duration: {'@batch': [100 us, 1 ms, 10 ms]}
    - type: steady
      irradiance: $(${/exposure} / ${/grid/end})

layers:
  - name: retina
    thickness: 0.2 mm
    absorption: 0 1/cm
    material: {'@include': water.yml}
  - name: pigment epithelium
    thickness: 10 um
    absorption: $(interpolate(${/wavelength}, ${/spectrum/*/wavelength}, ${/spectrum/*/epithelium}))
    material: {'@include': water.yml}
  - name: choroid
    thickness: 400 um
    absorption: $(interpolate(${/wavelength}, ${/spectrum/*/wavelength}, ${/spectrum/*/choroid}))
    material:
      '@include': water.yml
      density: 1.06 g/cm^3

grid:
  cell: 2 um
  end: 50 ms
  steps: $(int(${end} / Q('10 us')))

body_temperature: 98.6 degF

wavelength: 532 nm
spectrum: {'@include': absorption.csv} # illustrative figures, not measurements
