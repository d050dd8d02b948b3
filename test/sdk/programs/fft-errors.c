/* Prints the relative errors of our transforms and of FFTW's, a line for each problem.
 *
 *   fft-errors <libaocl> <libfftw3> <a wider libfftw3> <problem>...
 *
 * A problem is a kind, a colon, and lengths with x between them. The kinds are FFTW's real ones, 0
 * to 10, then forward, backward, real to complex and back. The build defines the type R and a wider
 * one, EXACT, each with the prefix of its functions. Up to 256 points in one dimension, the exact
 * answer is the defining sum. Beyond that it comes from the wider FFTW. */
#include <dlfcn.h>
#include <math.h>
#include <quadmath.h>
#include <stdio.h>
#include <stdlib.h>

enum {
  r2hc,
  hc2r,
  dht,
  dct1,
  dct3,
  dct2,
  dct4,
  dst1,
  dst3,
  dst2,
  dst4,
  forward,
  backward,
  r2c,
  c2r
};
enum { estimate = 64 };

typedef struct {
  int kind, rank, n[3];
  /* In reals. */
  long in, out;
} Problem;

static void* find(void* library, const char* prefix, const char* name) {
  char symbol[64];
  snprintf(symbol, sizeof symbol, "%s%s", prefix, name);
  return dlsym(library, symbol);
}

static void* plan(void* library, const char* prefix, const Problem* p, void* x, void* y) {
  const int kinds[] = {p->kind, p->kind, p->kind};
  void* (*of_reals)(int, const int*, void*, void*, const int*, unsigned) =
      find(library, prefix, "plan_r2r");
  void* (*of_complex)(int, const int*, void*, void*, int, unsigned) =
      find(library, prefix, "plan_dft");
  void* (*between)(int, const int*, void*, void*, unsigned) =
      find(library, prefix, p->kind == r2c ? "plan_dft_r2c" : "plan_dft_c2r");
  if (p->kind < forward) return of_reals(p->rank, p->n, x, y, kinds, estimate);
  if (p->kind < r2c) return of_complex(p->rank, p->n, x, y, p->kind == forward ? -1 : 1, estimate);
  return between(p->rank, p->n, x, y, estimate);
}

static void call(void* library, const char* prefix, const char* name, void* planned) {
  ((void (*)(void*))find(library, prefix, name))(planned);
}

/* cos(2 pi i / period) for each i. The period is a multiple of 4, so they give the sines too. */
static EXACT cosines[8 * 257];
static int period;
static EXACT cosine(int i) { return cosines[i % period]; }
static EXACT sine(int i) { return cosine(i + 3 * period / 4); }

static void tabulate(int kind, int n) {
  const int wanted = 8 * (n + (kind == dst1) - (kind == dct1));
  for (int i = 0; i < wanted && wanted != period; ++i)
    cosines[i] = sizeof(R) > 8 ? (EXACT)cosq(2 * M_PIq * i / wanted)
                               : cosl(2 * (long double)M_PIq * i / wanted);
  period = wanted;
}

/* What real j of the input adds to real k of the output. */
static EXACT weight(int kind, int n, int j, int k) {
  const int step = 8 * (kind == r2c ? j : j / 2) * (kind == c2r ? k : k / 2);
  switch (kind) {
    case r2hc: return 2 * k <= n ? cosine(8 * j * k) : sine(8 * j * k);
    case hc2r:
      return (j == 0 || 2 * j == n ? 1 : 2) * (2 * j <= n ? cosine(8 * j * k) : sine(8 * j * k));
    case dht: return cosine(8 * j * k) + sine(8 * j * k);
    case dct1: return (j == 0 || j == n - 1 ? 1 : 2) * cosine(4 * j * k);
    case dct2: return 2 * cosine(2 * (2 * j + 1) * k);
    case dct3: return (j == 0 ? 1 : 2) * cosine(2 * j * (2 * k + 1));
    case dct4: return 2 * cosine((2 * j + 1) * (2 * k + 1));
    case dst1: return 2 * sine(4 * (j + 1) * (k + 1));
    case dst2: return 2 * sine(2 * (2 * j + 1) * (k + 1));
    case dst3: return (j == n - 1 ? 1 : 2) * sine(2 * (j + 1) * (2 * k + 1));
    case dst4: return 2 * sine((2 * j + 1) * (2 * k + 1));
    case r2c: return k % 2 == 0 ? cosine(step) : -sine(step);
    case c2r: return (j < 2 || j / 2 * 2 == n ? 1 : 2) * (j % 2 == 0 ? cosine(step) : -sine(step));
    default:
      return j % 2 == k % 2 ? cosine(step) : (j % 2 == (kind == forward) ? 1 : -1) * sine(step);
  }
}

static Problem parse(const char* text) {
  Problem p = {0, 0, {1, 1, 1}, 0, 0};
  p.rank = sscanf(text, "%d:%dx%dx%d", &p.kind, p.n, p.n + 1, p.n + 2) - 1;
  const long points = (long)p.n[0] * p.n[1] * p.n[2];
  const long half = points / p.n[p.rank - 1] * (p.n[p.rank - 1] / 2 + 1);
  const long usual = p.kind == forward || p.kind == backward ? 2 * points : points;
  p.in = p.kind == c2r ? 2 * half : usual;
  p.out = p.kind == r2c ? 2 * half : usual;
  return p;
}

int main(int argc, char** argv) {
  void* libraries[3];
  for (int i = 0; i < 3; ++i) {
    libraries[i] = dlopen(argv[1 + i], RTLD_NOW | RTLD_DEEPBIND);
    if (libraries[i] == NULL) return puts(dlerror());
  }
  for (int argument = 4; argument < argc; ++argument) {
    const Problem p = parse(argv[argument]);
    const int is_short = p.rank == 1 && p.n[0] <= 256;
    R* x = malloc(p.in * sizeof(R));
    R* y = malloc(p.out * sizeof(R));
    EXACT* given = malloc(p.in * sizeof(EXACT));
    EXACT* exact = malloc(p.out * sizeof(EXACT));
    void* plans[] = {plan(libraries[0], PREFIX, &p, x, y), plan(libraries[1], PREFIX, &p, x, y),
                     is_short ? NULL : plan(libraries[2], EXACT_PREFIX, &p, given, exact)};
    if (is_short) tabulate(p.kind, p.n[0]);
    EXACT squares[3] = {0, 0, 0};
    /* Enough outputs that their errors average out. */
    for (long outputs = 0; outputs < OUTPUTS; outputs += p.out) {
      const long seed = random();
      for (int which = 2; which >= 0; --which) {
        srand48(seed);
        for (long j = 0; j < p.in; ++j) given[j] = x[j] = (R)(drand48() - 0.5) / 3;
        if (plans[which] != NULL)
          call(libraries[which], which == 2 ? EXACT_PREFIX : PREFIX, "execute", plans[which]);
        for (int k = 0; k < p.out; ++k) {
          if (which == 2 && is_short) {
            exact[k] = 0;
            for (int j = 0; j < p.in; ++j) exact[k] += given[j] * weight(p.kind, p.n[0], j, k);
          }
          const EXACT size = which == 2 ? exact[k] : y[k] - exact[k];
          squares[which] += size * size;
        }
      }
    }
    printf("%s %g %g\n", argv[argument], sqrt((double)(squares[0] / squares[2])),
           sqrt((double)(squares[1] / squares[2])));
    for (int which = 0; which < 3; ++which)
      call(libraries[which], which == 2 ? EXACT_PREFIX : PREFIX, "destroy_plan", plans[which]);
    free(x);
    free(y);
    free(given);
    free(exact);
  }
  return 0;
}
