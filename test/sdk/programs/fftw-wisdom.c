/* fftw-wisdom <way> <length> <rigor>: imports the file "wisdom", plans, and exports to that file.
   It prints whether the import, the plan and the export succeeded. */
#include <fftw3.h>
#include <stdlib.h>
#include <string.h>

static int read_letter(void* file) { return fgetc(file); }
static void write_letter(char letter, void* file) { fputc(letter, file); }

static int import(const char* way) {
  static char text[1 << 20];
  FILE* file = fopen("wisdom", "r");
  if (file == NULL) return 0;
  if (!strcmp(way, "file")) return fftw_import_wisdom_from_file(file);
  if (!strcmp(way, "callback")) return fftw_import_wisdom(read_letter, file);
  if (!strcmp(way, "string"))
    return fread(text, 1, sizeof text - 1, file) && fftw_import_wisdom_from_string(text);
  return fftw_import_wisdom_from_filename("wisdom");
}

static int export(const char* way) {
  if (!strcmp(way, "filename")) return fftw_export_wisdom_to_filename("wisdom");
  FILE* file = fopen("wisdom", "w");
  if (!strcmp(way, "file")) fftw_export_wisdom_to_file(file);
  if (!strcmp(way, "callback")) fftw_export_wisdom(write_letter, file);
  if (!strcmp(way, "string")) fputs(fftw_export_wisdom_to_string(), file);
  return fclose(file) == 0;
}

int main(int argc, char** argv) {
  static fftw_complex x[256];
  if (argc != 4) return 2;
  const unsigned flags = strcmp(argv[3], "known") ? FFTW_MEASURE : FFTW_WISDOM_ONLY;
  printf("%d", import(argv[1]));
  printf("%d", fftw_plan_dft_1d(atoi(argv[2]), x, x, FFTW_FORWARD, flags) != NULL);
  printf("%d", export(argv[1]));
  return 0;
}
