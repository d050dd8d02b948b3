/* Prints a hash of many draws of each distribution from each generator, to compare between
 * machines. */
#include <rng.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { n = 5000 };
static int state[1024], info;
static union {
  double reals[2 * n];
  float floats[2 * n];
  int counts[2 * n];
  unsigned char bytes[16 * n];
} x;

static void report(const char* call) {
  uint64_t hash = 14695981039346656037U;
  for (size_t i = 0; i < sizeof x; ++i) hash = (hash ^ x.bytes[i]) * 1099511628211U;
  printf("%s: info %d, %llx\n", call, info, (unsigned long long)hash);
  memset(&x, 0, sizeof x);
}

#define DRAW(name, ...) (name(n, __VA_ARGS__, &info), report(#name " " #__VA_ARGS__))
#define REALS(name, ...) \
  (DRAW(drand##name, __VA_ARGS__, state, x.reals), DRAW(srand##name, __VA_ARGS__, state, x.floats))
#define COUNTS(name, ...) DRAW(drand##name, __VA_ARGS__, state, x.counts)

static void continuous(void) {
  const double mean[] = {1, 2};
  const double c[] = {4, 1, 1, 2};
  REALS(beta, 2, 5), REALS(beta, 0.1, 0.3), REALS(cauchy, 1, 2), REALS(chisquared, 3);
  REALS(exponential, 2), REALS(f, 3, 7), REALS(gamma, 2.5, 1), REALS(gamma, 0.2, 3);
  REALS(gaussian, 1, 3), REALS(logistic, 1, 2), REALS(lognormal, 0, 2), REALS(studentst, 4);
  REALS(triangular, 0, 1, 3), REALS(uniform, -1, 2), REALS(vonmises, 2), REALS(weibull, 1.5, 2);
  DRAW(drandmultinormal, 2, mean, c, 2, state, x.reals, n);
  DRAW(drandmultistudentst, 2, 5, mean, c, 2, state, x.reals, n);
}

static void discrete(void) {
  const double p[] = {0.25, 0.75};
  COUNTS(binomial, 20, 0.3), COUNTS(binomial, 100000, 0.4), COUNTS(geometric, 0.01);
  COUNTS(hypergeometric, 50, 20, 15), COUNTS(hypergeometric, 90000, 30000, 40000);
  COUNTS(negativebinomial, 5, 0.3), COUNTS(negativebinomial, 500, 0.9);
  COUNTS(poisson, 7), COUNTS(poisson, 1e4), COUNTS(discreteuniform, -5, 1000);
  DRAW(drandmultinomial, 9, p, 2, state, x.counts, n);
}

int main(void) {
  for (int genid = 1; genid <= 7; ++genid) {
    int seed = 42;
    int lseed = 1;
    int lstate = 1024;
    drandinitialize(genid, 1, &seed, &lseed, state, &lstate, &info);
    continuous();
    discrete();
  }
  return 0;
}
