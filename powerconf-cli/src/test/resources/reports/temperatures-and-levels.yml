T: 20 degC
c: 4.18 J/g/degC
level: 3 dBm
twice: $(2 * ${T})
warmer: $(${T} + Q('5 K'))
heat: $(${c} * ${T})
frozen: $(${T} < 0)
summed: $(${T} + 0)
both: $(${level} + ${level})
loss: $(10**(Q('3 dB') / 10))
