// The reference CBLAS shares these two with error handlers, and programs import them from
// libblas.so.3.
extern "C" {
[[gnu::visibility("default")]] int RowMajorStrg = 0;
[[gnu::visibility("default")]] int CBLAS_CallFromC = 0;
}
