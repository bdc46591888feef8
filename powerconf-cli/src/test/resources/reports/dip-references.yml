'@include': parts/references.dip
