material: {'@include': lib/water.yml}
