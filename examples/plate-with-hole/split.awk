# Copies gmsh's mesh without its line elements, which CalculiX would take for rods. From those at the plate's end it
# writes pull.inp: nodal forces that add up to 0.5 N, which is this quarter's share of a pull of 1 N.
BEGIN { FS = " *, *" }
/^\*/ {
  nodes = $0 == "*NODE"
  atEnd = /T3D3.*Line2$/
  dropped = /T3D3/ || (/^\*ELSET/ && !/PLATE/)
}
!dropped { print }
/^\*/ { next }
nodes { y[$1] = $3 }
atEnd {
  # The middle node of a quadratic edge takes four sixths of its load.
  edge = y[$4] - y[$2]
  force[$2] += edge / 6; force[$3] += 4 * edge / 6; force[$4] += edge / 6
  total += edge
}
END { for (node in force) printf "%d, 1, %.9f\n", node, 0.5 * force[node] / total > "pull.inp" }
