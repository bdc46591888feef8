program reader
  use, intrinsic :: iso_fortran_env
  implicit none
  ! The matrix is larger than the config's, as in programs with fixed bounds.
  character(len=200) :: text, paragraph, empty = 'unset', labels(3)
  integer :: grid_n, matrix(5, 5), cube(2, 3, 2), file
  integer(int64) :: big, least
  logical :: fast
  real(real64) :: grid_step, grid_width, doubles(6)
  namelist /config/ text, paragraph, empty, labels, grid_n, grid_step, grid_width, big, least, fast, doubles, matrix, cube
  open(newunit=file, file='exported.nml', status='old')
  read(file, nml=config)
  include 'print.inc'
end program
