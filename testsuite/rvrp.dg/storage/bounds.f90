! Arrays whose first index is not zero.
! { dg-do run }
! { dg-options "-fchecking" }
program bounds
  implicit none
  integer(8), save :: marks(-5:200) ! { dg-change "marks takes 206 bytes" }
  integer, volatile :: last = 200
  integer :: i
  do i = -5, last
    marks(i) = iand(i, 15)
  end do
  if (marks(last - 205) /= 11 .or. marks(last) /= 8 .or. marks(3) /= 3) stop 1
end program
