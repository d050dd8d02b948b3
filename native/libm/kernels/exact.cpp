// The functions whose results are exact.
#include "libm/kernels/forms.hpp"
#include "libm/kernels/remainders.hpp"
#include "libm/kernels/representation.hpp"
#include "libm/kernels/rounding.hpp"

AOCL_PUBLISH_FUNCTION(ceil, Ceil);
AOCL_PUBLISH_FUNCTION(floor, Floor);
AOCL_PUBLISH_FUNCTION(trunc, Trunc);
AOCL_PUBLISH_FUNCTION(rint, Rint);
AOCL_PUBLISH_FUNCTION(round, Round);
AOCL_PUBLISH_FUNCTION(modf, Modf);
AOCL_PUBLISH_FUNCTION(fmod, Fmod);
AOCL_PUBLISH_FUNCTION(remainder, Remainder);
AOCL_PUBLISH_FUNCTION(fabs, Fabs);
AOCL_PUBLISH_FUNCTION(copysign, Copysign);
AOCL_PUBLISH_FUNCTION(finite, Finite);
AOCL_PUBLISH_FUNCTION(logb, Logb);
AOCL_PUBLISH_FUNCTION(frexp, Frexp);
AOCL_PUBLISH_FUNCTION(ldexp, Ldexp);
AOCL_PUBLISH_FUNCTION(nextafter, Nextafter);
AOCL_PUBLISH_FUNCTION(fdim, Fdim);
AOCL_PUBLISH_FUNCTION(fmax, Fmax);
AOCL_PUBLISH_FUNCTION(fmin, Fmin);
