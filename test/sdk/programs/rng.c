/* rng.h as a C program uses it. It prints some streams, and fails at a wrong `info`. */
#include <fenv.h>
#include <rng.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int info;

#define EXPECT(call, wanted)                            \
  do {                                                  \
    info = 99;                                          \
    call;                                               \
    if (info != (wanted)) {                             \
      fprintf(stderr, "%s: info is %d\n", #call, info); \
      exit(1);                                          \
    }                                                   \
  } while (0)

#define REQUIRE(condition) EXPECT(info = (condition), 1)

#define PRINT(name, x, n)                                           \
  do {                                                              \
    printf("%s", name);                                             \
    for (int i = 0; i < (n); ++i) printf(" %.17g", (double)(x)[i]); \
    printf("\n");                                                   \
  } while (0)

static int state[1024];
static double x[300];
static float floats[8];
static int counts[8];

static void start(int genid) {
  int seed = 42;
  int lseed = 1;
  int lstate = 633;
  EXPECT(drandinitialize(genid, 2, &seed, &lseed, state, &lstate, &info), 0);
}

static void streams(void) {
  const double mean[] = {1, 2};
  const double c[] = {4, 0, 2, 2};
  const float p[] = {0.25F, 0.75F};
  for (int genid = 1; genid <= 7; ++genid) {
    start(genid);
    EXPECT(drandgaussian(3, 1, 4, state, x, &info), 0);
    PRINT("gaussian", x, 3);
  }
  start(4);
  EXPECT(drandskipahead(1000, state, &info), 0);
  EXPECT(srandleapfrog(3, 2, state, &info), 0);
  EXPECT(srandgamma(4, 0.1F, 2, state, floats, &info), 0);
  PRINT("gamma", floats, 4);
  EXPECT(drandhypergeometric(4, 50, 20, 15, state, counts, &info), 0);
  PRINT("hypergeometric", counts, 4);
  EXPECT(drandmultistudentst(2, 2, 5, mean, c, 2, state, x, 2, &info), 0);
  PRINT("multistudentst", x, 4);
  EXPECT(srandmultinomial(2, 9, p, 2, state, counts, 2, &info), 0);
  PRINT("multinomial", counts, 4);

  int lref = -1;
  EXPECT(drandpoissonreference(7, NULL, &lref, &info), RNG_LENGTHS_GIVEN);
  REQUIRE(lref <= 300);
  EXPECT(drandpoissonreference(7, x, &lref, &info), 0);
  EXPECT(drandgeneraldiscrete(4, x, state, counts, &info), 0);
  PRINT("generaldiscrete", counts, 4);
  lref -= 1;
  EXPECT(drandpoissonreference(7, x, &lref, &info), -3);

  /* 383, 2^31 - 1 and 101355 */
  const int first[] = {383};
  const int second[] = {32767, 32767, 1};
  const int s[] = {3051, 3};
  int lstate = 1024;
  EXPECT(drandinitializebbs(4, 1, first, 3, second, 2, s, state, &lstate, &info), 0);
  EXPECT(dranduniform(2, 0, 1, state, x, &info), 0);
  PRINT("squares", x, 2);
  EXPECT(drandskipahead(1, state, &info), -2);
  EXPECT(drandinitializebbs(0, 1, first, 3, second, 2, s, state, &lstate, &info), -1);
  EXPECT(drandinitializebbs(4, 0, first, 3, second, 2, s, state, &lstate, &info), -2);
  EXPECT(drandinitializebbs(4, 1, first, 2, second, 2, s, state, &lstate, &info), -5);
  EXPECT(drandinitializebbs(4, 1, first, 3, second, 1, first, state, &lstate, &info), -7);
}

static void lengths(void) {
  const int seed[] = {1};
  const int most[] = {0, 16, 20, 633, 61, 633, 633, 16};
  for (int genid = 1; genid <= 7; ++genid) {
    int lseed = 0;
    int lstate = 0;
    EXPECT(srandinitialize(genid, 1, NULL, &lseed, NULL, &lstate, &info), RNG_LENGTHS_GIVEN);
    REQUIRE(lseed > 0 && lstate > 0 && lstate <= most[genid]);
    int* exact = malloc(lstate * sizeof(int));
    EXPECT(srandinitialize(genid, 1, NULL, NULL, exact, &lstate, &info), 0);
    EXPECT(srandcauchy(8, 0, 1, exact, floats, &info), 0);
    lseed = 1;
    lstate -= 1;
    EXPECT(srandinitialize(genid, 1, seed, &lseed, exact, &lstate, &info), -6);
    free(exact);
  }
  int one = 1;
  int lstate = 633;
  EXPECT(drandinitialize(0, 1, seed, &one, state, &lstate, &info), -1);
  EXPECT(drandinitialize(2, 0, seed, &one, state, &lstate, &info), -2);
}

static void wrong_calls(void) {
  const double mean[] = {0, 0};
  const double c[] = {1, 2, 2, 1};
  int before[1024];
  int blank[633] = {0};
  start(3);
  memcpy(before, state, sizeof state);
  x[0] = 7;
  EXPECT(drandgaussian(-1, 0, 1, state, x, &info), -1);
  EXPECT(drandgaussian(1, 0, -1, state, x, &info), -3);
  EXPECT(drandgaussian(1, 0, 1, blank, x, &info), -4);
  EXPECT(drandgaussian(1, 0, 1, NULL, x, &info), -4);
  EXPECT(drandgaussian(1, 0, 1, state, NULL, &info), -5);
  EXPECT(drandbeta(1, 0, 0, state, x, &info), -2);
  EXPECT(drandtriangular(1, 0, 2, 1, state, x, &info), -4);
  EXPECT(drandpoisson(1, 3e9, state, counts, &info), -2);
  EXPECT(drandhypergeometric(1, 5, 2, 6, state, counts, &info), -4);
  EXPECT(drandmultinormal(1, 2, NULL, c, 2, state, x, 1, &info), -3);
  EXPECT(drandmultinormal(1, 2, mean, c, 2, state, x, 1, &info), -4);
  EXPECT(drandmultinormal(1, 2, mean, c, 1, state, x, 1, &info), -5);
  EXPECT(drandmultinormal(2, 1, mean, c, 2, state, x, 1, &info), -8);
  EXPECT(drandgeneraldiscrete(1, c, state, counts, &info), -2);
  EXPECT(drandskipahead(-1, state, &info), -1);
  EXPECT(drandleapfrog(2, 3, state, &info), -2);
  EXPECT(drandleapfrog(2, 1, state, &info), -3);
  REQUIRE(x[0] == 7 && memcmp(before, state, sizeof state) == 0);
}

/* Counts in steps of subid modulo 128, and fails when it passes the seed. */
static void counter_start(int* genid, int* subid, int* seed, int* lseed, int* own, int* lstate,
                          int* status) {
  (void)genid;
  if (*lstate <= 0) {
    *lstate = 3;
    *status = 1;
  } else if (*lseed != 1) {
    *status = -4;
  } else {
    own[0] = 0;
    own[1] = *subid;
    own[2] = *seed;
  }
}

static void counter_fill(int* n, int* own, float* u, int* status) {
  for (int i = 0; i < *n; ++i, own[0] += own[1]) u[i] = (float)(own[0] % 128) / 128;
  if (own[0] > own[2]) *status = 17;
}

static void users(void) {
  int limit = 200;
  int lseed = 1;
  int lstate = 0;
  EXPECT(
      srandinitializeuser(counter_start, counter_fill, 0, 1, &limit, &lseed, NULL, &lstate, &info),
      1);
  REQUIRE(lstate == 139);
  EXPECT(
      srandinitializeuser(counter_start, counter_fill, 0, 1, &limit, &lseed, state, &lstate, &info),
      0);
  EXPECT(dranddiscreteuniform(3, 0, 127, state, counts, &info), 0);
  EXPECT(dranddiscreteuniform(2, 0, 127, state, counts + 3, &info), 0);
  PRINT("user", counts, 5);
  EXPECT(drandbeta(70, 2, 3, state, x, &info), 0);
  x[0] = 7;
  EXPECT(drandgamma(300, 2, 1, state, x, &info), 17);
  REQUIRE(x[0] == 7);
  EXPECT(drandskipahead(1, state, &info), -2);
  state[4] += 1;
  EXPECT(drandgamma(1, 2, 1, state, x, &info), -4);
  EXPECT(
      srandinitializeuser(counter_start, counter_fill, 0, 0, &limit, &lseed, state, &lstate, &info),
      0);
  EXPECT(drandgamma(1, 2, 1, state, x, &info), -4);
  lseed = 2;
  EXPECT(
      srandinitializeuser(counter_start, counter_fill, 0, 1, &limit, &lseed, state, &lstate, &info),
      -6);
}

/* With an argument, it rounds upwards while it draws. */
int main(int argc, char** argv) {
  (void)argv;
  if (argc > 1) {
    start(7);
    fesetround(FE_UPWARD);
    EXPECT(drandgaussian(3, 1, 2, state, x, &info), 0);
    REQUIRE(fegetround() == FE_UPWARD);
    fesetround(FE_TONEAREST);
    PRINT("gaussian", x, 3);
    return 0;
  }
  streams();
  lengths();
  wrong_calls();
  users();
  return 0;
}
