'@include': parts/rules.dip
