! Each intrinsic at the ends of what it allows, where gfortran shifts by the width or overflows a mask.
! { dg-do run }
! { dg-options "-w -fchecking" }
program p
  integer, volatile :: v
  integer(1), volatile :: small
  integer :: i, n, z
  integer(1) :: b
  integer(8) :: w
  small = 5
  do i = 0, 32
    v = i
    n = v
    if (n < 0 .or. n > 32) stop 1
    if (popcnt(maskl(n)) /= n .or. popcnt(maskr(n)) /= n) stop 2
    if (popcnt(ishft(-1, n)) /= 32 - n .or. popcnt(ishft(-1, -n)) /= 32 - n) stop 3
    if (popcnt(shiftl(-1, n)) /= 32 - n .or. shifta(-1, n) /= -1) stop 4
    if ((ishftc(1, n) == 1) .neqv. (mod(n, 32) == 0)) stop 5
    if (popcnt(dshiftl(-1, 0, n)) /= 32 - n .or. popcnt(dshiftr(-1, 0, n)) /= n) stop 6
    if (leadz(maskr(n)) /= 32 - n .or. trailz(maskl(n)) /= 32 - n) stop 7
    z = 0
    call mvbits(-1, 32 - n, n, z, 32 - n)
    if (z /= maskl(n)) stop 8
    w = 0
    call mvbits(-1_8, 0, n + 31, w, 0)
    if (popcnt(w) /= n + 31) stop 9
    if (n >= 28 .and. n < 32) then
      if (popcnt(ibits(-1, 0, n)) /= n) stop 10
    end if
    if (n >= 4 .and. n <= 8) then
      b = 0
      call mvbits(-1_1, 0, n, b, 0)
      if (popcnt(b) /= n .or. ((ishftc(iand(small, 1_1), n) == 1) .neqv. (n == 8))) stop 11
    end if
  end do
end
