method: {type: dopri, tol: 0.25}
