// errno and the exception flags, for calls on numbers.
#pragma once

namespace aocl::libm {

/// Tells the error, if any, from a result and its inputs. `underflows` is for a function whose
/// result 0 can only be an underflow, unless an input is infinite or x is 0.
void report(double result, bool underflows, double x, double y = 1);

void report_domain_error();

}  // namespace aocl::libm
