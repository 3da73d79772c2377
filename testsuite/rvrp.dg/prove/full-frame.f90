! A late stage has more values in one proof than its frame holds.
! { dg-options "-O3 -fcheck=bounds -fsanitize=signed-integer-overflow -fno-sanitize-recover=all -fplugin-arg-rvrp-hoist=aggressive" }
subroutine s(out, grid, length, v)
  integer(8), intent(in) :: v(3)
  integer :: length, out(length), grid(:, :)
  integer(8) :: start, stop, width, i, j, k
  start = v(1); stop = v(2); width = v(3)
  do i = stop, start, -2
    grid(:, i) = out(1:width) + 1
    do j = stop, start, -3
      do k = j + 1, width
        grid(j * width + k, i) = grid(j * width + k, i) + 1 + iand(int(k), 7)
      end do
    end do
  end do
end subroutine
