! FFTW's legacy Fortran interface against direct sums. KIND is the kind of the reals, and F(name) is
! the name in that precision. It prints each transform's error in units of epsilon.
program legacy
  implicit none
  include 'fftw3.f'
  integer, parameter :: r = KIND, l = 4, m = 3, n = 5, h = l / 2 + 1, flags = FFTW_ESTIMATE
  integer, parameter :: lengths(3) = [l, m, n], kinds(3) = [FFTW_DHT, FFTW_REDFT10, FFTW_RODFT00]
  integer, parameter :: whole(3) = [1, l, l * m], halved(3) = [1, h, h * m], none(1) = [0]
  real(r), parameter :: pi = acos(-1.0_r)
  real(r), volatile :: a(l, m, n), b(l, m, n), re(l, m, n), im(l, m, n), half_re(h, m, n), half_im(h, m, n)
  complex(r), volatile :: x(l, m, n), y(l, m, n), half(h, m, n)
  real(r) :: reals(l, m, n)
  complex(r) :: numbers(l, m, n), spectrum(l, m, n)
  real(8) :: adds, products, fused, cost
  integer(8) :: plan
  integer :: i, rank, answer
  external write_letter, read_letter

  reals = reshape([(sin(real(i * i, r)), i = 1, l * m * n)], lengths)
  numbers = cmplx(reals, cshift(reals, 1, 3)**2, r)
  call F(init_threads)(answer)
  print *, 'init_threads', answer - 1
  call F(plan_with_nthreads)(2)
  call F(planner_nthreads)(answer)
  print *, 'planner_nthreads', answer - 2
  call F(set_timelimit)(-1d0)

  ! A plan of a lower rank takes the first column, or the first plane.
  do rank = 1, 3
    if (rank == 1) call F(plan_dft_1d)(plan, l, x, y, FFTW_FORWARD, flags)
    if (rank == 2) call F(plan_dft_2d)(plan, l, m, x, y, FFTW_FORWARD, flags)
    if (rank == 3) call F(plan_dft_3d)(plan, l, m, n, x, y, FFTW_FORWARD, flags)
    call check_dft('dft', rank, product(lengths(:rank)))
    if (rank == 1) call F(plan_dft_r2c_1d)(plan, l, a, half, flags)
    if (rank == 2) call F(plan_dft_r2c_2d)(plan, l, m, a, half, flags)
    if (rank == 3) call F(plan_dft_r2c_3d)(plan, l, m, n, a, half, flags)
    call check_r2c('r2c', rank, product(lengths(:rank)))
    if (rank == 1) call F(plan_dft_c2r_1d)(plan, l, half, b, flags)
    if (rank == 2) call F(plan_dft_c2r_2d)(plan, l, m, half, b, flags)
    if (rank == 3) call F(plan_dft_c2r_3d)(plan, l, m, n, half, b, flags)
    call check_c2r('c2r', rank, product(lengths(:rank)))
    if (rank == 1) call F(plan_r2r_1d)(plan, l, a, b, kinds(1), flags)
    if (rank == 2) call F(plan_r2r_2d)(plan, l, m, a, b, kinds(1), kinds(2), flags)
    if (rank == 3) call F(plan_r2r_3d)(plan, l, m, n, a, b, kinds(1), kinds(2), kinds(3), flags)
    call check_r2r('r2r', rank, product(lengths(:rank)))
  end do

  call F(plan_dft)(plan, 3, lengths, x, y, FFTW_FORWARD, flags)
  call check_dft('any_rank_dft', 3, size(x))
  call F(plan_dft_r2c)(plan, 3, lengths, a, half, flags)
  call check_r2c('any_rank_r2c', 3, size(x))
  call F(plan_dft_c2r)(plan, 3, lengths, half, b, flags)
  call check_c2r('any_rank_c2r', 3, size(x))
  call F(plan_r2r)(plan, 3, lengths, a, b, kinds, flags)
  call check_r2r('any_rank_r2r', 3, size(x))

  call F(plan_many_dft)(plan, 2, lengths, n, x, lengths, 1, l * m, y, lengths, 1, l * m, FFTW_FORWARD, flags)
  call check_dft('many_dft', 2, size(x))
  call F(plan_many_dft_r2c)(plan, 2, lengths, n, a, lengths, 1, l * m, half, [h, m], 1, h * m, flags)
  call check_r2c('many_r2c', 2, size(x))
  call F(plan_many_dft_c2r)(plan, 2, lengths, n, half, [h, m], 1, h * m, b, lengths, 1, l * m, flags)
  call check_c2r('many_c2r', 2, size(x))
  call F(plan_many_r2r)(plan, 2, lengths, n, a, lengths, 1, l * m, b, lengths, 1, l * m, kinds, flags)
  call check_r2r('many_r2r', 2, size(x))

  ! A guru plan halves the last dimension in its list, and takes its kinds in the opposite order.
  call F(plan_guru_dft)(plan, 2, lengths, whole, whole, 1, [n], [l * m], [l * m], x, y, FFTW_FORWARD, flags)
  call check_dft('guru_dft', 2, size(x))
  call F(plan_guru_dft_r2c)(plan, 2, [m, l], [l, 1], [h, 1], 1, [n], [l * m], [h * m], a, half, flags)
  call check_r2c('guru_r2c', 2, size(x))
  call F(plan_guru_dft_c2r)(plan, 2, [m, l], [h, 1], [l, 1], 1, [n], [h * m], [l * m], half, b, flags)
  call check_c2r('guru_c2r', 2, size(x))
  call F(plan_guru_r2r)(plan, 3, lengths, whole, whole, 0, none, none, none, a, b, [kinds(3:1:-1)], flags)
  call check_r2r('guru_r2r', 3, size(x))

  call F(plan_guru_split_dft)(plan, 3, lengths, whole, whole, 0, none, none, none, a, b, re, im, flags)
  a = numbers%re
  b = numbers%im
  call F(execute_split_dft)(plan, a, b, re, im)
  call compare('split_dft', [cmplx(re, im, r)], [fourier(numbers, 3)], size(x))
  call F(plan_guru_split_dft_r2c)(plan, 3, [lengths(3:1:-1)], [whole(3:1:-1)], [halved(3:1:-1)], 0, none, none, none, &
                                  a, half_re, half_im, flags)
  a = reals
  call F(execute_split_dft_r2c)(plan, a, half_re, half_im)
  spectrum = fourier(cmplx(reals, 0, r), 3)
  call compare('split_r2c', [cmplx(half_re, half_im, r)], [spectrum(:h, :, :)], size(half))
  call F(plan_guru_split_dft_c2r)(plan, 3, [lengths(3:1:-1)], [halved(3:1:-1)], [whole(3:1:-1)], 0, none, none, none, &
                                  half_re, half_im, b, flags)
  call F(execute_split_dft_c2r)(plan, half_re, half_im, b)
  call compare('split_c2r', [cmplx(b, 0, r)], [cmplx(size(x) * reals, 0, r)], size(x))

  call F(plan_dft_3d)(plan, l, m, n, x, y, FFTW_BACKWARD, FFTW_MEASURE)
  x = numbers
  call F(execute)(plan)
  call F(flops)(plan, adds, products, fused)
  call F(estimate_cost)(cost, plan)
  print *, 'flops', merge(0, 1000, adds > 0 .and. products + fused > 0 .and. cost > 0)
  cost = -1
  call F(cost)(cost, plan)
  print *, 'cost', merge(0, 1000, cost >= 0)
  call compare('backward', [y], [conjg(fourier(conjg(numbers), 3))], size(x))

  open(10, status='scratch', access='stream')
  call F(export_wisdom)(write_letter, 10)
  call F(forget_wisdom)()
  call F(plan_dft_3d)(plan, l, m, n, x, y, FFTW_BACKWARD, FFTW_WISDOM_ONLY)
  print *, 'forgotten', merge(0, 1000, plan == 0)
  rewind(10)
  call F(import_wisdom)(answer, read_letter, 10)
  call F(plan_dft_3d)(plan, l, m, n, x, y, FFTW_BACKWARD, FFTW_WISDOM_ONLY)
  print *, 'imported', merge(0, 1000, answer == 1 .and. plan /= 0)
  call F(destroy_plan)(plan)
  call F(import_wisdom)(answer, read_letter, 10)
  print *, 'end_of_wisdom', 1000 * answer
  call F(cleanup_threads)()
  call F(cleanup)()

contains

  !> Compares so many elements, and destroys the plan.
  subroutine compare(name, found, wanted, count)
    character(*), intent(in) :: name
    complex(r), intent(in) :: found(:), wanted(:)
    integer, intent(in) :: count
    print *, name, real(sum(abs(found(:count) - wanted(:count))) / sum(abs(wanted(:count))) / epsilon(pi))
    call F(destroy_plan)(plan)
  end subroutine

  subroutine check_dft(name, rank, count)
    character(*), intent(in) :: name
    integer, intent(in) :: rank, count
    x = numbers
    y = 0
    call F(execute_dft)(plan, x, y)
    call compare(name, [y], [fourier(numbers, rank)], count)
  end subroutine

  subroutine check_r2c(name, rank, count)
    character(*), intent(in) :: name
    integer, intent(in) :: rank, count
    a = reals
    half = 0
    call F(execute_dft_r2c)(plan, a, half)
    spectrum = fourier(cmplx(reals, 0, r), rank)
    call compare(name, [half], [spectrum(:h, :, :)], count / l * h)
  end subroutine

  subroutine check_c2r(name, rank, count)
    character(*), intent(in) :: name
    integer, intent(in) :: rank, count
    spectrum = fourier(cmplx(reals, 0, r), rank)
    half = spectrum(:h, :, :)
    b = 0
    call F(execute_dft_c2r)(plan, half, b)
    call compare(name, [cmplx(b, 0, r)], [cmplx(product(lengths(:rank)) * reals, 0, r)], count)
  end subroutine

  subroutine check_r2r(name, rank, count)
    character(*), intent(in) :: name
    integer, intent(in) :: rank, count
    a = reals
    b = 0
    call F(execute_r2r)(plan, a, b)
    call compare(name, [cmplx(b, 0, r)], [summed(cmplx(reals, 0, r), rank, kinds)], count)
  end subroutine

  function fourier(z, rank)
    complex(r), intent(in) :: z(l, m, n)
    integer, intent(in) :: rank
    complex(r) :: fourier(l, m, n)
    fourier = summed(z, rank, [-1, -1, -1])
  end function

  !> The transform of the first dimensions by its definition. A kind of -1 is Fourier's.
  function summed(z, rank, kinds)
    complex(r), intent(in) :: z(l, m, n)
    integer, intent(in) :: rank, kinds(3)
    complex(r) :: summed(l, m, n), term
    integer :: to, from, k(3), j(3), d
    summed = 0
    do to = 0, size(z) - 1
      do from = 0, size(z) - 1
        k = mod(to / whole, lengths)
        j = mod(from / whole, lengths)
        if (any(k(rank + 1:) /= j(rank + 1:))) cycle
        term = z(j(1) + 1, j(2) + 1, j(3) + 1) * product([(weight(kinds(d), j(d), k(d), lengths(d)), d = 1, rank)])
        summed(k(1) + 1, k(2) + 1, k(3) + 1) = summed(k(1) + 1, k(2) + 1, k(3) + 1) + term
      end do
    end do
  end function

  complex(r) function weight(kind, j, k, length)
    integer, intent(in) :: kind, j, k, length
    real(r) :: angle
    angle = 2 * pi * mod(j * k, length) / length
    weight = cmplx(cos(angle), -sin(angle), r)
    if (kind == FFTW_DHT) weight = cos(angle) + sin(angle)
    if (kind == FFTW_REDFT10) weight = 2 * cos(pi * (j + 0.5_r) * k / length)
    if (kind == FFTW_RODFT00) weight = 2 * sin(pi * mod((j + 1) * (k + 1), 2 * length + 2) / (length + 1))
  end function
end program

subroutine write_letter(letter, unit)
  character :: letter
  integer :: unit
  write(unit) letter
end subroutine

subroutine read_letter(code, unit)
  integer :: code, unit, status
  character :: letter
  read(unit, iostat=status) letter
  code = merge(ichar(letter), -1, status == 0)
end subroutine
