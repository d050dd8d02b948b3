// Every BLAS algorithm.
#pragma once

#include "blis/level1/matrix_copy.hpp"
#include "blis/level1/reductions.hpp"
#include "blis/level1/rotations.hpp"
#include "blis/level1/vector_updates.hpp"
#include "blis/level2/matrix_vector.hpp"
#include "blis/level2/rank_updates.hpp"
#include "blis/level2/triangular_vector.hpp"
#include "blis/level3/gemm.hpp"
#include "blis/level3/symmetric_products.hpp"
#include "blis/level3/triangular_products.hpp"
