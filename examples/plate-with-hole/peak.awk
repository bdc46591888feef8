# From CalculiX's job.dat: how much longer the whole plate gets, and the largest stress along the pull.
/displacements/ { block = "u"; next }
/stresses/ { block = "s"; next }
block == "u" && NF == 4 && 2 * $2 > stretch { stretch = 2 * $2 }
block == "s" && NF == 8 && $3 > stress { stress = $3 }
END { printf "{\"stretch\": \"%.4g mm\", \"stress\": \"%.4g MPa\"}\n", stretch, stress }
