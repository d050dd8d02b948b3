// A large product, on threads that share their packed blocks of B. See team_schedule.hpp.
#pragma once

#include "blis/gemm_plan.hpp"
#include "blis/product.hpp"
#include "core/seating.hpp"

namespace aocl::blis {

/// C must have dense columns, and the plan must pack A. The bits are those of one thread.
template <Scalar T>
void multiply_in_teams(const GemmKernels<T>& kernels, const Product<T>& product,
                       const GemmPlan& plan, const Seating& seating, int threads);

}  // namespace aocl::blis
