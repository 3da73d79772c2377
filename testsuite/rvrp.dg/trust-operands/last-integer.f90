! Loops that end at the last integer, and intrinsics with signed steps.
! { dg-do run }
! { dg-options "-w -fchecking -fcheck=bounds" }
program p
  integer, volatile :: v
  integer :: i, n, m, c
  integer(1) :: b
  v = huge(v) - 4
  m = v
  if (m < huge(m) - 8) stop 1
  c = 0
  do i = m, huge(i), 2
    c = c + 1
  end do
  if (c /= 3) stop 2
  v = -huge(v)
  n = v - 1
  if (n < -huge(n) + 5) then
    if (ishft(n, -31) /= 1 .or. modulo(n, 2) /= 0 .or. sign(n + 1, -1) /= n + 1) stop 3
    if (ibclr(n, 31) /= 0 .or. .not. btest(n, 31) .or. poppar(n) /= 1) stop 4
  end if
  v = 123
  m = v
  c = 0
  if (m > 100 .and. m < 128) then
    do b = int(m, 1), 127_1, 2_1
      c = c + 1
    end do
  end if
  if (c /= 3) stop 5
end
