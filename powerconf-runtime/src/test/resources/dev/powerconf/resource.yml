part: {'@include': ../part.yml}
