! Fortran's modulo has the sign of its divisor, and mod that of its dividend.
! { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" }

subroutine rests(a, b)
  integer, value :: a, b
  if (b < 1 .or. b > 12) return
  if (modulo(a, b) < 0) call dead
  if (modulo(a, b) < 1) call live
  if (modulo(a, b) > 11) call dead
  if (mod(a, b) < 0) call live
end subroutine
