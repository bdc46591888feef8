length: 10 um
absorption: 310 1/cm
conductivity: 0.0015 cal/s/cm/K
temperature: 20 degC
capacity: 4.18 J/g/degC
noise: 4 nV/Hz^0.5
share: 5 %
level: 3 dBm
converted: $(${length}.to('inch'))
widths: "[1, 2.5] mm"
label: 10um
