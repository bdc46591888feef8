** In newtons and millimetres.
*INCLUDE, INPUT=mesh.inp
*MATERIAL, NAME=METAL
*ELASTIC
{{material/modulus in MPa}}, {{material/poisson}}
*SOLID SECTION, ELSET=PLATE, MATERIAL=METAL
{{plate/thickness in mm}}
*BOUNDARY
MIDDLE, 1, 1
AXIS, 2, 2
*AMPLITUDE, NAME=LOAD
0, {{load in N}}, 1, {{load in N}}
*STEP
*STATIC
*CLOAD, AMPLITUDE=LOAD
*INCLUDE, INPUT=pull.inp
*NODE PRINT, NSET=END
U
*EL PRINT, ELSET=PLATE
S
*END STEP
