// The functions that are built on exp and log.
#include "libm/kernels/error_function.hpp"
#include "libm/kernels/forms.hpp"
#include "libm/kernels/hyperbolic.hpp"
#include "libm/kernels/inverse_hyperbolic.hpp"
#include "libm/kernels/power.hpp"

AOCL_PUBLISH_FUNCTION(exp, Exp);
AOCL_PUBLISH_FUNCTION(exp2, Exp2);
AOCL_PUBLISH_FUNCTION(exp10, Exp10);
AOCL_PUBLISH_FUNCTION(expm1, Expm1);
AOCL_PUBLISH_FUNCTION(fast_exp, FastExp);
AOCL_PUBLISH_FUNCTION(sinh, Sinh);
AOCL_PUBLISH_FUNCTION(cosh, Cosh);
AOCL_PUBLISH_FUNCTION(tanh, Tanh);
AOCL_PUBLISH_FUNCTION(fast_tanh, FastTanh);
AOCL_PUBLISH_FUNCTION(log, Log);
AOCL_PUBLISH_FUNCTION(log2, Log2);
AOCL_PUBLISH_FUNCTION(log10, Log10);
AOCL_PUBLISH_FUNCTION(log1p, Log1p);
AOCL_PUBLISH_FUNCTION(fast_log, FastLog);
AOCL_PUBLISH_FUNCTION(asinh, Asinh);
AOCL_PUBLISH_FUNCTION(acosh, Acosh);
AOCL_PUBLISH_FUNCTION(atanh, Atanh);
AOCL_PUBLISH_FUNCTION(pow, Pow);
AOCL_PUBLISH_FUNCTION(fast_pow, FastPow);
AOCL_PUBLISH_FUNCTION(erf, Erf);
AOCL_PUBLISH_FUNCTION(erfc, Erfc);
