// All that the generated calls of LAPACK need.
#pragma once

#include "call/bad_data.hpp"
#include "call/eigenvalues.hpp"
#include "call/schur_forms.hpp"
#include "call/singular_values.hpp"
#include "call/systems.hpp"
