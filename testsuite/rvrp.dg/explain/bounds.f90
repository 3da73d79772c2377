! Both bounds of one subscript are in one reason.
! { dg-options "-fcheck=bounds" }
integer function element(a, n, k)
  integer :: n, k, a(n)
  element = a(k) ! { dg-kept {fortran check stays: needs k > 0 and (n >= k|k <= n); k can be anything [^;]*; n } }
end function
