'@include': parts/tables.dip
