! Fortran's bounds checks go where the loop keeps them, and the one that can fail still does.
! { dg-do run }
! { dg-options "-fchecking -fcheck=bounds" }
! { dg-shouldfail "the last call reads past the end" }
! { dg-output "30.*Index '11' of dimension 1 of array 'a' above upper bound of 10" }
module stencils
  implicit none
contains
  integer function mirrored(a, n)
    integer, intent(in) :: n, a(n)
    integer :: i, j
    mirrored = 0
    i = 1
    j = n
    do while (i < j)
      mirrored = mirrored + a(j) - a(i) + 1 ! { dg-change "fortran check removed" }
      i = i + 1
      j = j - 1
    end do
  end function

  integer function element(a, n, i)
    integer, intent(in) :: n, a(n), i
    element = a(i) ! { dg-kept "fortran check stays" }
  end function
end module

program main
  use stencils
  implicit none
  integer :: a(10), i
  a = [(i, i = 1, 10)]
  print *, mirrored(a, 10 + command_argument_count())
  flush (6)
  print *, element(a, 10, 11 + command_argument_count())
end program
