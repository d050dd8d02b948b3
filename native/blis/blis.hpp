// Every BLAS algorithm.
#pragma once

#include "blis/gemm_as_chosen.hpp"
#include "blis/matrix_copy.hpp"
#include "blis/matrix_vector.hpp"
#include "blis/rank_updates.hpp"
#include "blis/reductions.hpp"
#include "blis/rotations.hpp"
#include "blis/symmetric_products.hpp"
#include "blis/triangular_products.hpp"
#include "blis/triangular_vector.hpp"
#include "blis/vector_updates.hpp"
