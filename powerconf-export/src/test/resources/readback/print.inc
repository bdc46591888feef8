  call print_all()
contains
  subroutine print_all()
    integer :: i, j, k
    call hex(text)
    call hex(paragraph)
    call hex(empty)
    do i = 1, 3
      call hex(labels(i))
    end do
    print '(i0)', grid_n, big, least
    print '(a)', merge('true ', 'false', fast)
    print '(es26.17e3)', grid_step, grid_width, doubles
    print '(i0)', ((matrix(i, j), j = 1, 3), i = 1, 2)
    print '(i0)', (((cube(i, j, k), k = 1, 2), j = 1, 3), i = 1, 2)
  end subroutine

  subroutine hex(bytes)
    character(len=*), intent(in) :: bytes
    integer :: i
    print '(*(z2.2))', (ichar(bytes(i:i)), i = 1, len_trim(bytes))
  end subroutine
