#include "array/reduction/fold_tree.hpp"

#include <atomic>
#include <vector>

#include "array/copy.hpp"
#include "array/reduction/complex_folds.hpp"
#include "core/settings/settings.hpp"
#include "core/threads/cancellation.hpp"
#include "core/threads/thread_scratch.hpp"
#include "generated/tuned/reductions.hpp"

namespace aocl::array {
namespace {

namespace sizes = tuned::reductions;

/// The rows of a leaf of columns, for a fold that rounds. It sets the rounding error of a sum.
constexpr Index rounded_rows = 64;

static_assert(sizes::row_leaf <= longest_leaf && sizes::buffered <= longest_leaf);
static_assert(sizes::buffered >= most_leaf_lines(1));

bool is_of_truth(Fold fold) { return fold == Fold::any || fold == Fold::all; }

/// Part of a line: `size` positions of one axis, with all of the axes within that.
struct Branch {
  const char* data;
  int axis;
  Index size;
  /// The index of its first element in the line.
  Index first;
};

}  // namespace

TypedFold fold_for(Fold fold, Element given) {
  const auto& kernels = kernels_for<FoldKernels>(settings().target).of[static_cast<int>(fold)];
  const auto typed = [&](Element element) {
    return TypedFold{kernels[static_cast<int>(element)], element};
  };
  if (typed(given).kernel.merge != nullptr) return typed(given);
  if (!is_complex(given)) {
    const bool takes_floats = typed(Element::float32).kernel.merge != nullptr;
    return typed(takes_floats && bytes_in(given) <= 2 ? Element::float32 : Element::float64);
  }
  if (fold == Fold::deviations) return typed(Element::complex128);
  return {complex_fold(fold), Element::complex128};
}

/// One job's way through the tree.
class FoldTree::Walk {
 public:
  Walk(const FoldTree& tree, const Job& job)
      : tree_(tree),
        job_(job),
        fold_(fold_for(job.fold, tree.element_)),
        count_(job.lines * tree.places_),
        is_in_place_(job.scale == 1 && tree.is_readable_as(fold_.element, tree.batch_size_)) {
    const bool rounds = job.fold <= Fold::split_product;
    leaf_ = tree.has_rows_ ? sizes::row_leaf : rounds ? rounded_rows : sizes::column_leaf;
    leaf_ = smaller(leaf_, is_in_place_ ? run().size : sizes::buffered / tree.batch_size_);
  }

  Branch root() const { return {job_.data, 0, tree_.line_[0].size, 0}; }

  /// `scratch` has the buffer, and then the partial results of each level.
  void fold(Branch branch, Partials into, char* scratch) const {
    auto* levels = reinterpret_cast<double*>(scratch + tree_.buffer_bytes());
    descend(branch, into, levels, -1,
            [&](Branch leaf, Partials partials) { fold_leaf(leaf, partials, scratch); });
  }

  /// Folds the branches at some depth side by side, and then merges them as `fold` would have.
  void fold_in_parallel(Partials into) const {
    const int depth = bits_in(job_.threads.most * sizes::branches_per_thread);
    std::vector<Branch> branches;
    list(root(), depth, branches);
    std::vector<double> results(2 * count_ * branches.size());
    std::atomic<bool> settled{false};
    const auto take = [&](Index task, char* scratch) {
      const Partials partials = partials_at(results.data() + 2 * count_ * task);
      if (settled) return void(std::fill_n(partials.values, count_, deciding_value()));
      fold(branches[task], partials, scratch);
      if (is_settled(partials)) settled = true;
    };
    parallel_with_scratch<char>(std::ssize(branches), job_.threads, tree_.scratch_bytes(), take);
    const double* next = results.data();
    descend(root(), into, reinterpret_cast<double*>(job_.scratch), depth,
            [&](Branch /*branch*/, Partials partials) {
              std::copy_n(next, count_, partials.values);
              std::copy_n(next + count_, count_, partials.extras);
              next += 2 * count_;
            });
  }

 private:
  Axis run() const { return tree_.line_[tree_.line_.size() - 1]; }
  Partials partials_at(double* memory) const { return {memory, memory + count_}; }
  Index length_of(Branch branch) const { return branch.size * tree_.inner_[branch.axis]; }

  double deciding_value() const { return job_.fold == Fold::any ? 1 : 0; }

  /// Whether no later element can change any of the results.
  bool is_settled(Partials partials) const {
    if (!is_of_truth(job_.fold)) return false;
    for (Index at = 0; at < count_; at += tree_.places_) {
      if (partials.values[at] != deciding_value()) return false;
    }
    return true;
  }

  /// Of a branch that is longer than a leaf. The first has whole leaves, as far as the axes allow.
  std::pair<Branch, Branch> halves(Branch branch) const {
    while (branch.size == 1) branch.size = tree_.line_[++branch.axis].size;
    const Index inner = tree_.inner_[branch.axis];
    const Index unit = larger(leaf_ / inner, 1);
    const Index half = ceil_div(branch.size, 2 * unit) * unit;
    const Index bytes = half * tree_.line_[branch.axis].stride * bytes_in(tree_.element_);
    return {{branch.data, branch.axis, half, branch.first},
            {branch.data + bytes, branch.axis, branch.size - half, branch.first + half * inner}};
  }

  void list(Branch branch, int depth, std::vector<Branch>& branches) const {
    if (depth == 0 || length_of(branch) <= leaf_) return branches.push_back(branch);
    const auto [earlier, later] = halves(branch);
    list(earlier, depth - 1, branches);
    list(later, depth - 1, branches);
  }

  /// Goes down to the leaves, or `depth` levels if that is not negative.
  template <class AtEnd>
  void descend(Branch branch, Partials into, double* levels, int depth, const AtEnd& at_end) const {
    if (depth == 0 || length_of(branch) <= leaf_) return at_end(branch, into);
    const auto [earlier, later] = halves(branch);
    descend(earlier, into, levels, depth - 1, at_end);
    if (is_settled(into) || cancelled()) return;
    descend(later, partials_at(levels), levels + 2 * count_, depth - 1, at_end);
    fold_.kernel.merge(count_, into, partials_at(levels));
  }

  void fold_leaf(Branch branch, Partials into, char* buffer) const {
    const bool has_rows = tree_.has_rows_;
    Leaf leaf{branch.data,  has_rows ? tree_.line_stride_ : run().stride,
              job_.lines,   length_of(branch),
              branch.first, job_.centers};
    leaf.is_from_memory = is_in_place_ && tree_.is_from_memory_;
    if (!is_in_place_) {
      gather(branch, buffer);
      leaf.data = buffer;
      leaf.stride = has_rows ? leaf.length : leaf.lines;
    }
    (has_rows ? fold_.kernel.of_rows : fold_.kernel.of_columns)(leaf, into);
  }

  void gather(Branch branch, char* buffer) const {
    const Index length = length_of(branch);
    const bool has_rows = tree_.has_rows_;
    View from{const_cast<char*>(branch.data), tree_.element_, {{job_.lines, tree_.line_stride_}}};
    View to{buffer, fold_.element, {{job_.lines, has_rows ? length : 1}}};
    for (int axis = branch.axis; axis < tree_.line_.size(); ++axis) {
      const Index size = axis == branch.axis ? branch.size : tree_.line_[axis].size;
      from.axes.push_back({size, tree_.line_[axis].stride});
      to.axes.push_back({size, tree_.inner_[axis] * (has_rows ? 1 : job_.lines)});
    }
    copy(from, to);
    if (job_.scale == 1) return;
    for (double& x : std::span(reinterpret_cast<double*>(buffer), length * count_)) x *= job_.scale;
  }

  const FoldTree& tree_;
  const Job& job_;
  TypedFold fold_;
  /// The places in `Partials`.
  Index count_;
  bool is_in_place_;
  /// The most elements that a leaf has of each line.
  Index leaf_;
};

FoldTree::FoldTree(Fold fold, Element element, const Axes& line, Batches& batches)
    : element_(element),
      places_(is_complex(element) ? 2 : 1),
      line_(line),
      line_stride_(batches.stride(0)) {
  inner_[line.size() - 1] = 1;
  for (int axis = line.size() - 1; axis > 0; --axis)
    inner_[axis - 1] = inner_[axis] * line[axis].size;
  const Index length = line_length();
  const Index lines = batches.run_length();
  const Index reach = std::abs(line[line.size() - 1].stride);
  // Many short lines are turned into columns, since a row ends with a slow merge of its lanes.
  const bool is_short = length < sizes::short_line && lines >= sizes::few_lines &&
                        length * bytes_in(element) < sizes::short_line_bytes;
  const bool lies_in_rows = reach < line_stride_ || (reach == line_stride_ && lines < length);
  has_rows_ = lines == 1 || (lies_in_rows && !is_short);
  is_from_memory_ = batches.lines() * length * bytes_in(element) >= sizes::uncached_bytes;

  const Element kernels = fold_for(fold, element).element;
  // A sum's later folds may take doubles.
  const Index most_lines = most_leaf_lines(fold <= Fold::split_product ? 8 : bytes_in(kernels));
  Index size = 0;
  if (is_readable_as(kernels, smaller(lines, most_lines))) {
    size = has_rows_ ? sizes::row_leaf / length : most_lines;
  } else if (has_rows_) {
    size = larger(sizes::buffered / length, reach == 1 && line.size() == 1 ? 1 : sizes::few_lines);
  } else {
    size = sizes::buffered / (length < sizes::short_line ? length : sizes::buffered_rows);
  }
  if (size > sizes::whole_vectors) size -= size % sizes::whole_vectors;
  batches.set_size(smaller(size, most_lines));
  batch_size_ = batches.size();
}

bool FoldTree::is_readable_as(Element kernels, Index lines) const {
  const Axis run = line_[line_.size() - 1];
  const bool is_worth_a_call =
      line_.size() == 1 || run.size * (has_rows_ ? 1 : lines) >= sizes::least_leaf;
  return kernels == element_ && (has_rows_ ? run.stride : line_stride_) == 1 && is_worth_a_call;
}

Index FoldTree::buffer_bytes() const {
  const Index elements = smaller(line_length(), sizes::buffered) * batch_size_;
  return round_up(smaller(elements, sizes::buffered) * places_ * bytes_of<double>,
                  cache_line_bytes);
}

Index FoldTree::scratch_bytes() const {
  const Index levels = bits_in(line_length()) + line_.size();
  return buffer_bytes() + levels * 2 * batch_size_ * places_ * bytes_of<double>;
}

void FoldTree::run(const Job& job, Partials into) const {
  const Walk walk(*this, job);
  if (job.threads.most > 1 && finds_help(job.threads)) return walk.fold_in_parallel(into);
  walk.fold(walk.root(), into, job.scratch);
}

}  // namespace aocl::array
