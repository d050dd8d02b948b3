// Every BLAS algorithm.
#pragma once

#include "blis/gemm.hpp"
