! gfortran computes the mask of MVBITS as a signed (1 << len) - 1, which overflows for the valid len of 31.
! { dg-do run }
! { dg-options "-w -fchecking" }
program p
  integer, volatile :: v
  integer :: n, z
  v = 31
  n = v
  if (n >= 24 .and. n <= 31) then
    z = 0
    call mvbits(-1, 0, n, z, 0)
    if (popcnt(z) /= n .or. .not. btest(z, 30)) call abort
  end if
end
