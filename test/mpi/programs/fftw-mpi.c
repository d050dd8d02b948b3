/* A program for FFTW's MPI library, with plans of its own beside those, threads, wisdom and a call
   of the BLAS. The first rank prints the errors against closed forms. */
#include <complex.h>
#include <fftw3-mpi.h>
#include <math.h>
#include <stdio.h>

enum { rows = 12, cols = 10 };

double ddot_(const int* n, const double* x, const int* incx, const double* y, const int* incy);

static void report(const char* name, double error) {
  int rank;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Allreduce(MPI_IN_PLACE, &error, 1, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
  if (rank == 0) printf("%s %g\n", name, error);
}

/* The transform of an impulse at (1, 3). */
static double complex wave(ptrdiff_t row, ptrdiff_t col) {
  return cexp(-2 * M_PI * I * ((double)row / rows + 3.0 * col / cols));
}

static void distributed(const char* name, unsigned flags) {
  ptrdiff_t own, first;
  const ptrdiff_t room = fftw_mpi_local_size_2d(rows, cols, MPI_COMM_WORLD, &own, &first);
  fftw_complex *x = fftw_alloc_complex(room), *y = fftw_alloc_complex(room);
  fftw_plan plan = fftw_mpi_plan_dft_2d(rows, cols, x, y, MPI_COMM_WORLD, FFTW_FORWARD, flags);
  double error = 0, adds, products, fused;
  for (int with_arrays = 0; with_arrays < 2; ++with_arrays) {
    for (ptrdiff_t i = 0; i < own * cols; ++i) x[i] = first * cols + i == cols + 3, y[i] = 0;
    if (with_arrays)
      fftw_mpi_execute_dft(plan, x, y);
    else
      fftw_execute(plan);
    for (ptrdiff_t i = 0; i < own * cols; ++i)
      error += cabs(y[i] - wave(first + i / cols, i % cols));
  }
  fftw_flops(plan, &adds, &products, &fused);
  report(name, error + !(adds > 0));
  fftw_destroy_plan(plan);
  fftw_free(x);
  fftw_free(y);
}

static void serial(void) {
  fftw_complex x[cols] = {[3] = 1};
  fftw_plan plan = fftw_plan_dft_1d(cols, x, x, FFTW_FORWARD, FFTW_ESTIMATE);
  fftw_execute(plan);
  fftw_destroy_plan(plan);
  report("serial", cabs(x[7] - wave(0, 7)));
}

int main(int argc, char** argv) {
  const int one = 1, two = 2;
  const double x[] = {3, 4};
  int provided;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  fftw_init_threads();
  fftw_mpi_init();
  fftw_plan_with_nthreads(2);
  distributed("measured", FFTW_MEASURE);
  serial();
#ifndef WITHOUT_WISDOM
  fftw_mpi_gather_wisdom(MPI_COMM_WORLD);
  const char* wisdom = fftw_export_wisdom_to_string();
  fftw_forget_wisdom();
  report("imported", !fftw_import_wisdom_from_string(wisdom));
  fftw_mpi_broadcast_wisdom(MPI_COMM_WORLD);
  distributed("from_wisdom", FFTW_MEASURE | FFTW_WISDOM_ONLY);
#endif
  report("ddot", ddot_(&two, x, &one, x, &one) - 25);
  fftw_mpi_cleanup();
  return MPI_Finalize();
}
