'@include': ../../../../shared/cold.yml
