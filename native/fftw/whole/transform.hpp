// SciPy's transforms of whole arrays: cut or padded to a length, of any element type, and scaled.
#pragma once

#include "fftw/problem.hpp"
#include "fftw/whole/views.hpp"
#include "generated/enums/fftw_scaling.hpp"

namespace aocl::fftw {

struct Transform {
  Kind kind;
  AxisSet axes;
  Scaling scaling;
  /// Between real and complex: the one of the axes that has half a spectrum, the length of the real
  /// data along it, and whether that half is conjugated.
  int halved = 0;
  Index real_length = 0;
  bool conjugates = false;
  /// From real to real. Complex arrays have each part transformed.
  RealKind real_kind = RealKind::r2hc;
  /// Whether the ends get the factors that make its matrix a multiple of an orthogonal one.
  bool orthogonalizes = false;
};

/// `out` has the precision R, and its shape gives the lengths. `x` has its sizes along the other
/// axes, and is complex only if the kind allows. They start at one place, or do not overlap.
template <class R>
void transform(const Transform& request, const View& x, const View& out, bool overlaps);

}  // namespace aocl::fftw
