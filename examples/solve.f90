! Solves x + 3y = 7 and 2x + 2y = 6.
program solve
  implicit none
  double precision :: a(2, 2) = reshape([1, 2, 3, 2], [2, 2]), b(2) = [7, 6]
  integer :: pivots(2), info

  call dgesv(2, 1, a, 2, pivots, b, 2, info)
  if (info /= 0) error stop 'the matrix is singular'
  print '(2f4.0)', b
end program solve
