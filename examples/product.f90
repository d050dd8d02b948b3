! [[1, 2], [3, 4]] times [[5, 6], [7, 8]] in Fortran.
!   gfortran product.f90 $(aocl config --libs)
program product
  implicit none
  double precision :: a(2, 2), b(2, 2), c(2, 2)

  a = reshape([1, 3, 2, 4], [2, 2])
  b = reshape([5, 7, 6, 8], [2, 2])
  CALL DGEMM('N', 'N', 2, 2, 2, 1d0, a, 2, b, 2, 0d0, c, 2)
  print '(2F4.0)', c(1, :), c(2, :)
end program product
