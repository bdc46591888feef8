program reader
  use config
  implicit none
  include 'print.inc'
end program
