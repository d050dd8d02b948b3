/* Knows nothing of aocl. Linked with -lamdlibm -lm it gets aocl's exp and log, and under
 * -O3 -ffast-math its loop calls exp on whole registers. */
#include <math.h>
#include <stdio.h>

enum { count = 64 };

int main(int argc, char** argv) {
  double scores[count], weights[count], total = 0;
  (void)argv;
  for (int i = 0; i < count; i++) scores[i] = argc * 0.125 * i;

  for (int i = 0; i < count; i++) weights[i] = exp(scores[i]);
  for (int i = 0; i < count; i++) total += weights[i];
  printf("the largest share is %.6f, and log-sum-exp is %.6f\n", weights[count - 1] / total,
         log(total));
  return 0;
}
