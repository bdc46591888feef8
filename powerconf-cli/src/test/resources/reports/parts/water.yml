name: water
rho: $(${/densty})
