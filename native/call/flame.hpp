// All that the generated calls of LAPACK need.
#pragma once

#include "call/lapack/bad_data.hpp"
#include "call/lapack/eigenvalues.hpp"
#include "call/lapack/schur_forms.hpp"
#include "call/lapack/singular_values.hpp"
#include "call/lapack/systems.hpp"
