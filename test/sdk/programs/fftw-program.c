/* A program for FFTW, which goes through its interfaces and prints what they compute. */
#include <complex.h>
#include <fftw3.h>
#include <stdlib.h>

enum { room = 4096 };
static double* x;
static double* y;
#define COMPLEX(array) ((fftw_complex*)(array))

static void fill(void) {
  for (int i = 0; i < room; ++i) {
    x[i] = (i * i * 37 + i) % 101 / 50.0 - 1;
    y[i] = 7;
  }
}

static void print(const char* name, const double* data, int count) {
  printf("%s", name);
  for (int i = 0; i < count; ++i) printf(" %.17g", data[i]);
  printf("\n");
}

static void run(const char* name, fftw_plan plan, const double* result, int count) {
  fill();
  fftw_execute(plan);
  print(name, result, count);
  fftw_destroy_plan(plan);
}

static void basic(void) {
  run("dft_1d", fftw_plan_dft_1d(100, COMPLEX(x), COMPLEX(y), FFTW_FORWARD, FFTW_MEASURE), y, 210);
  run("dft_2d", fftw_plan_dft_2d(6, 35, COMPLEX(x), COMPLEX(x), FFTW_BACKWARD, FFTW_PATIENT), x,
      430);
  run("dft_3d", fftw_plan_dft_3d(3, 4, 5, COMPLEX(x), COMPLEX(y), FFTW_FORWARD, FFTW_ESTIMATE), y,
      130);
  run("rank_0", fftw_plan_dft(0, NULL, COMPLEX(x), COMPLEX(y), FFTW_FORWARD, FFTW_ESTIMATE), y, 4);
  run("r2c_1d", fftw_plan_dft_r2c_1d(31, x, COMPLEX(y), FFTW_EXHAUSTIVE), y, 40);
  run("r2c_2d", fftw_plan_dft_r2c_2d(5, 8, x, COMPLEX(x), FFTW_ESTIMATE), x, 60);
  run("r2c_3d", fftw_plan_dft_r2c_3d(2, 3, 7, x, COMPLEX(y), FFTW_ESTIMATE), y, 60);
  run("c2r_1d", fftw_plan_dft_c2r_1d(64, COMPLEX(x), y, FFTW_ESTIMATE), y, 70);
  run("c2r_2d", fftw_plan_dft_c2r_2d(4, 9, COMPLEX(x), y, FFTW_ESTIMATE), y, 40);
  run("r2r_1d", fftw_plan_r2r_1d(17, x, y, FFTW_RODFT01, FFTW_ESTIMATE), y, 20);
  run("r2r_3d",
      fftw_plan_r2r_3d(3, 4, 6, x, x, FFTW_REDFT00, FFTW_DHT, FFTW_RODFT11, FFTW_ESTIMATE), x, 80);
}

static void advanced(void) {
  const int n[] = {5, 6};
  const int wide[] = {7, 9};
  const fftw_r2r_kind kinds[] = {FFTW_REDFT10, FFTW_HC2R};
  run("many_dft",
      fftw_plan_many_dft(2, n, 3, COMPLEX(x), wide, 3, 1, COMPLEX(y), NULL, 1, 32, 1,
                         FFTW_ESTIMATE),
      y, 200);
  run("many_r2c",
      fftw_plan_many_dft_r2c(2, n, 2, x, NULL, 1, 31, COMPLEX(y), wide, 2, 1, FFTW_ESTIMATE), y,
      200);
  run("many_c2r",
      fftw_plan_many_dft_c2r(1, n, 4, COMPLEX(x), NULL, 1, 3, y, NULL, 4, 1, FFTW_ESTIMATE), y, 24);
  run("many_r2r", fftw_plan_many_r2r(2, n, 2, x, wide, 1, 63, y, NULL, 2, 1, kinds, FFTW_ESTIMATE),
      y, 64);
}

static void guru(void) {
  const fftw_iodim line = {12, -1, 2};
  const fftw_iodim twice = {2, 20, 1};
  const fftw_iodim transposing[] = {{6, 10, 1}, {10, 1, 6}};
  const fftw_iodim64 plane[] = {{4, 8, 5}, {8, 1, 1}};
  const fftw_iodim64 back[] = {{4, 5, 8}, {8, 1, 1}};
  run("backwards",
      fftw_plan_guru_dft(1, &line, 1, &twice, COMPLEX(x) + 11, COMPLEX(y), -1, FFTW_ESTIMATE), y,
      50);
  run("transpose", fftw_plan_guru_r2r(0, NULL, 2, transposing, x, x, NULL, FFTW_ESTIMATE), x, 64);
  run("split",
      fftw_plan_guru_split_dft(1, transposing, 1, transposing + 1, x + 70, x, y + 70, y,
                               FFTW_ESTIMATE),
      y, 140);
  run("split_r2c", fftw_plan_guru64_split_dft_r2c(2, plane, 0, NULL, x, y, y + 24, FFTW_ESTIMATE),
      y, 48);
  run("split_c2r", fftw_plan_guru64_split_dft_c2r(2, back, 0, NULL, x, x + 24, y, FFTW_ESTIMATE), y,
      36);
}

static void new_arrays(void) {
  const fftw_plan plan = fftw_plan_dft_r2c_1d(48, x, COMPLEX(y), FFTW_ESTIMATE | FFTW_UNALIGNED);
  fill();
  fftw_execute_dft_r2c(plan, x + 101, COMPLEX(y + 1));
  print("new_arrays", y, 54);
  fftw_destroy_plan(plan);
}

static void other_precisions(void) {
  float a[] = {1, 2, 4};
  long double b[] = {1, 2, 4};
  __float128 c[] = {1, 2, 4};
  fftwf_execute(fftwf_plan_r2r_1d(3, a, a, FFTW_REDFT00, FFTW_ESTIMATE));
  fftwl_execute(fftwl_plan_r2r_1d(3, b, b, FFTW_REDFT10, FFTW_ESTIMATE));
  fftwq_execute(fftwq_plan_r2r_1d(3, c, c, FFTW_RODFT11, FFTW_ESTIMATE));
  print(
      "precisions",
      (double[]){a[0], a[1], (double)b[1], (double)c[2], sizeof(fftwq_complex), sizeof(fftw_iodim)},
      6);
}

static int is_known(int n) {
  return fftw_plan_dft_1d(n, COMPLEX(x), COMPLEX(y), -1, FFTW_MEASURE | FFTW_WISDOM_ONLY) != NULL;
}

static void wisdom(void) {
  double answers[9];
  int count = 0;
  char* text = fftw_export_wisdom_to_string();
  answers[count++] = fftw_export_wisdom_to_filename("wisdom");
  fftw_forget_wisdom();
  answers[count++] = is_known(100);
  answers[count++] = fftw_import_wisdom_from_filename("absent");
  answers[count++] = fftw_import_wisdom_from_filename("wisdom");
  answers[count++] = is_known(100);
  answers[count++] = is_known(101);
  fftw_forget_wisdom();
  answers[count++] = fftw_import_wisdom_from_string(text);
  answers[count++] = is_known(100);
  answers[count++] = fftw_planner_nthreads();
  free(text);
  print("wisdom", answers, count);
}

int main(void) {
  if (!fftw_init_threads()) return 1;
  fftw_plan_with_nthreads(2);
  fftw_set_timelimit(FFTW_NO_TIMELIMIT);
  x = fftw_alloc_real(room);
  y = fftw_malloc(room * sizeof(double));
  basic();
  advanced();
  guru();
  new_arrays();
  other_precisions();
  wisdom();
  print("flags",
        (double[]){FFTW_ESTIMATE, FFTW_PATIENT, FFTW_EXHAUSTIVE, FFTW_WISDOM_ONLY,
                   FFTW_DESTROY_INPUT, FFTW_PRESERVE_INPUT, FFTW_UNALIGNED, FFTW_CONSERVE_MEMORY},
        8);
  print("refusals",
        (double[]){!fftw_plan_dft_1d(0, COMPLEX(x), COMPLEX(y), -1, FFTW_ESTIMATE),
                   fftw_import_wisdom_from_string("nonsense")},
        2);
  fftw_free(x);
  fftw_free(y);
  fftw_cleanup_threads();
  return 0;
}
