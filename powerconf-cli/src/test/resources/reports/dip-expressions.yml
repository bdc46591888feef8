'@include': parts/expressions.dip
