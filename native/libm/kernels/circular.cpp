// The functions of the circle, and roots.
#include "libm/kernels/forms.hpp"
#include "libm/kernels/inverse_trigonometric.hpp"
#include "libm/kernels/roots.hpp"
#include "libm/kernels/trigonometric.hpp"

AOCL_PUBLISH_FUNCTION(sin, Sin);
AOCL_PUBLISH_FUNCTION(cos, Cos);
AOCL_PUBLISH_FUNCTION(tan, Tan);
AOCL_PUBLISH_FUNCTION(sincos, SinCos);
AOCL_PUBLISH_FUNCTION(fast_sin, FastSin);
AOCL_PUBLISH_FUNCTION(fast_cos, FastCos);
AOCL_PUBLISH_FUNCTION(asin, Asin);
AOCL_PUBLISH_FUNCTION(acos, Acos);
AOCL_PUBLISH_FUNCTION(atan, Atan);
AOCL_PUBLISH_FUNCTION(atan2, Atan2);
AOCL_PUBLISH_FUNCTION(sqrt, Sqrt);
AOCL_PUBLISH_FUNCTION(cbrt, Cbrt);
AOCL_PUBLISH_FUNCTION(hypot, Hypot);
