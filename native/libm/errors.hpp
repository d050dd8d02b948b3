// errno and the exception flags, for calls on numbers.
#pragma once

namespace aocl::libm {

/// Tells the error, if any, from a result and its inputs. `is_tiny` is for a subnormal or 0 from a
/// function that can underflow. It has, unless an input is infinite or x is 0.
void report(double result, bool is_tiny, double x, double y = 1);

void report_domain_error();

}  // namespace aocl::libm
