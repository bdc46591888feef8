int: 40
float: 40.0
small: 1e-5
large: 1e16
third: $(1/3)
root: $(math.sqrt(2))
flag: yes
nothing: ~
text: "café \"𝛼\"\ttwo words"
Zebra: sorts before the lower case
empty: {list: [], mapping: {}}
list: [1, [2, 3], {a: b}]
