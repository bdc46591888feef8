'@include': parts/lines.dip
