! Bounds in descriptors. The last call fails in its last round, with the message that it has without a guard.
! { dg-do run }
! { dg-options "-fchecking -fcheck=bounds" }
! { dg-shouldfail "the index is out of bounds" }
! { dg-output "Index '21' of dimension 2 of array 'b' above upper bound of 20" }
module kernels
contains
  subroutine add(a, b, n)
    real, allocatable :: a(:, :), b(:, :)
    do j = 1, n ! { dg-change "hoist: 8 checks leave the loop" }
      do i = 1, min(n, 20)
        a(i, j) = a(i, j) + b(i, j)
      end do
    end do
  end subroutine

  subroutine strided(x, first, last, step)
    real :: x(:)
    integer :: first, last, step
    do i = first, last, step ! { dg-change "hoist: 2 checks leave the loop" }
      x(i) = x(i) + 1
    end do
  end subroutine
end module

program main
  use kernels
  real, allocatable :: a(:, :), b(:, :)
  integer, volatile :: n = 20, back = -3
  allocate (a(20, 21), b(20, 20))
  a = 1; b = 2
  call add(a, b, n)
  call strided(a(:, 1), n, 1, back)
  call strided(a(:, 1), 1, n, -back)
  if (a(20, 20) /= 3 .or. a(20, 1) /= 4 .or. a(19, 1) /= 4 .or. a(18, 1) /= 3) call exit(0)
  call add(a, b, n + 1)
end program
