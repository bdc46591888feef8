'@include': tank.yml
