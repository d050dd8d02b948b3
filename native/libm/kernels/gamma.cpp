// The gamma function and its logarithm.
#include "libm/kernels/gamma.hpp"

#include "libm/kernels/forms.hpp"

AOCL_PUBLISH_FUNCTION(tgamma, Tgamma);
AOCL_PUBLISH_FUNCTION(lgamma, Lgamma);
