! A relation speaks of the rounds of a loop whose header has no integer PHI.
! { dg-do run }
! { dg-options "-w -fchecking -fcheck=bounds -fplugin-arg-rvrp-verify" }
subroutine relax(n, m, room, tries, lo, hi, gain, tol, least, state, weight, work, saved, other, flags)
  real(8), intent(inout) :: state(n), weight(n), work(n), flags(n), saved(n), other(n)
  real :: least
  logical :: again
  if (n < 1 .or. tries < 1 .or. lo < 0 .or. hi < 0 .or. gain <= 0.1 .or. tol < 0.1 .or. m < n .or. room < n) return
  iter = 1
  do
    if (iter == 1) then
      do k = 1, n
        work(k) = weight(k) * state(k)
      end do
    end if
    do i = 1, n
      saved(i) = other(i)
      if (flags(k) == least) again = .true.
    end do
  end do
end subroutine

end
