'@include': parts/units.dip
