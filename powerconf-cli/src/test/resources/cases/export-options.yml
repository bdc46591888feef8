# How the options of generate and render reach the exporter.

- name: render takes chosen units
  config: |
    dx: 500 um
  files:
    in.tpl: '{{dx}} {{dx in um}}'
  run: render config.yml in.tpl - --units si
  stdout: 0.0005 500.0
  quiet: true

- name: chosen units may be the file's own
  config: |
    '@units': {cell: 20 um}
    dx: 1 mm
  run: generate config.yml - -f c --units cell
  prints: ['DX = 50.0; // cell']
  quiet: true

- name: unknown units are a wrong call
  config: |
    name: a
  run: generate config.yml out.h --units imperial
  error: [imperial, si]
  exit: 2
  absent: [out.h]

- name: a bad file is no wrong call, though its own units are chosen
  config: |
    '@units': {cell: 20 um}
    dx: $(1 / 0)
  run: generate config.yml out.h --units cell
  error: [division by zero]

- name: turns per time are refused
  config: |
    speed: 60 rpm
  run: generate config.yml out.h --units si
  error: ['config.yml:1', ambiguous]
  absent: [out.h]

- name: chosen units end the warning of a changing unit
  config: |
    dx: {'@batch': [500 um, 1 mm]}
  run: generate config.yml out.h --units si
  quiet: true

- name: derived types
  config: |
    layers: [{d: 1}]
  run: generate config.yml - -f namelist --derived-types
  prints: ['layers(1)%d = 1']
  quiet: true

- name: groups in another format
  config: |
    a: 1
  run: generate config.yml out.h --groups
  error: [namelist]
  exit: 2

- name: YAML that is asked for draws no warning
  config: |
    a: 1
  run: generate config.yml params.m -f yaml
  quiet: true

- name: a folder as the output of one rendered instance
  config: |
    a: {'@batch': [1, 2]}
  files:
    in.tpl: '{{a}}'
  run: render config.yml in.tpl new/ --index 1
  error: [folder]
  absent: [new]

- name: a label in a template
  config: |
    gas: NO
  files:
    in.tpl: '{{gas}}'
  run: render config.yml in.tpl -
  stdout: 'False'
  warning: ['config.yml:1', quote]
