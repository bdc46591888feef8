'@include': parts/values.dip
