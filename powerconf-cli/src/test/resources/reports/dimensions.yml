width: 2 cm
time: 3 s
color: 532 nm
sum: $(${width} + ${time})
offset: $(${width} + 1)
cells: $(int(${width}))
frequency: $(${color}.to('THz'))
rate: $(Q('60 rpm').to('1/s'))
steps: $(int(Q('30 deg')))
