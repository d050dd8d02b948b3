/* Preloaded, this takes the last page of the heap and maps something right after it, as V8 does by
   chance with its code range. At exit it prints what it left in that page. */
#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

static volatile char* last_byte;

__attribute__((constructor)) static void wall_in(void) {
  const intptr_t page = getpagesize();
  sbrk(2 * page - (intptr_t)sbrk(0) % page);
  char* end = sbrk(0);
  const int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE;
  if (mmap(end, page, PROT_NONE, flags, -1, 0) != end) _exit(2);
  last_byte = end - 1;
  *last_byte = 7;
}

__attribute__((destructor)) static void report(void) { printf("%d\n", *last_byte); }
