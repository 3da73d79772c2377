! gfortran's bounds checks.
! { dg-options "-fcheck=bounds" }

subroutine smooth(a, b, n)
  integer, intent(in) :: n
  real, intent(in) :: a(n)
  real, intent(out) :: b(n)
  do i = 2, n - 1
    b(i) = a(i - 1) + a(i + 1)
  end do
end subroutine

subroutine reverse(c, d, n)
  integer, intent(in) :: n
  real, intent(in) :: c(n)
  real, intent(out) :: d(n)
  do i = 1, n
    d(i) = c(n + 1 - i)
  end do
end subroutine

subroutine assumed_shape(e)
  real, intent(inout) :: e(:)
  do i = 2, size(e)
    e(i) = e(i) + e(i - 1)
  end do
end subroutine

subroutine one_too_far(f, n)
  integer, intent(in) :: n
  real, intent(inout) :: f(n)
  do i = 1, n
    f(i) = f(i + 1) ! { dg-kept "fortran check stays" }
  end do
end subroutine

! { dg-final { scan-rvrp "fortran check removed" } }
! { dg-final { scan-optimized-not {of array \\'[a-e]\\'} } }
! { dg-final { scan-optimized {of array \\'f\\' above upper bound} } }
