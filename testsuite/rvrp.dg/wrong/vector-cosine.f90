! gfortran calls glibc's vector cosine with no option that says so, and that can give more than 1.
! { dg-do run { target x86_64-*-* } }
! { dg-options "-O3 -march=native -fno-trapping-math" }
! { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } }
module waves
contains
  subroutine mark(angle, cosine, above)
    real(8), intent(in) :: angle(64)
    real(8), intent(out) :: cosine(64)
    integer(8), intent(out) :: above(64)
    do i = 1, 64
      cosine(i) = cos(angle(i))
      above(i) = merge(1, 0, cosine(i) > 1)
    end do
  end subroutine
end module

program vector_cosine
  use waves
  real(8), volatile :: given = -1.28700e-9_8, seen(64)
  real(8) :: angle(64), cosine(64)
  integer(8) :: above(64)
  angle = given
  call mark(angle, cosine, above)
  seen = cosine
  if (count(seen > 1) /= sum(above)) stop 1
end program
