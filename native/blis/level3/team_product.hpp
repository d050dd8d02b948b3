// A large product, on threads that share their packed blocks of B. See team_schedule.hpp.
#pragma once

#include "blis/level3/gemm_plan.hpp"
#include "blis/level3/product.hpp"
#include "core/threads/l3_schedule.hpp"

namespace aocl::blis {

/// C must have dense columns, and the plan must pack A. The bits are those of one thread.
template <Scalar T>
void multiply_in_teams(const GemmKernels<T>& kernels, const Product<T>& product,
                       const GemmPlan& plan, const L3Schedule& l3_schedule, int threads);

}  // namespace aocl::blis
