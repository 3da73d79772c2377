! The result's range rests on the ERROR STOP, so the PURE call must stay when the test folds.
! { dg-do run }
! { dg-options "-w -fchecking -fno-inline" }
! From GCC 14 on, GCC alone knows the result's range and drops the call.
! { dg-additional-options "-fno-ipa-vrp" { target gcc14+ } }
module m
contains
  pure integer function digit(k)
    integer, value :: k
    if (k < 0 .or. k > 9) error stop 0
    digit = k
  end function
end module
program p
  use m
  integer, volatile :: k
  k = 99
  if (digit(k) > 9) print *, 'wide'
  call abort
end
