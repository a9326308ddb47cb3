// Theorem 3: a root-to-leaf path with |α|^p + |β|^p <= (1 - δ) d^p.
//
// The paper only says that one exists. This takes the leaf with the least sum, which then has the
// property too; of several, the leftmost. Powers are exact to 32 binary places.
#include <gmp.h>

#include <unordered_map>

#include "reference/theorem2/theorem2.hpp"

namespace outerdraw::reference {
namespace {

std::uint64_t compute_scaled_power(std::uint32_t size) {
  mpz_t number;
  mpz_init(number);
  mpz_ui_pow_ui(number, size, 12);
  mpz_mul_2exp(number, number, 32UL * 25);
  mpz_root(number, number, 25);
  const std::uint64_t result = mpz_get_ui(number);
  mpz_clear(number);
  return result;
}

}  // namespace

void branch(const DualTree& tree, const Path& path, std::vector<Path>& out) {
  const std::size_t start = out.size();
  std::uint32_t alpha = path.alpha;
  for (const Node child : tree.children(path.leaf)) {
    out.push_back({child, alpha, 0});
    alpha = std::max(alpha, tree.size(child));
  }
  std::reverse(out.begin() + static_cast<std::ptrdiff_t>(start), out.end());
  std::uint32_t beta = path.beta;
  for (std::size_t i = start; i < out.size(); ++i) {
    out[i].beta = beta;
    beta = std::max(beta, tree.size(out[i].leaf));
  }
}

std::uint64_t scaled_power(std::uint32_t size) {
  thread_local std::array<std::uint64_t, 2048> of_small{};
  thread_local std::unordered_map<std::uint32_t, std::uint64_t> of_large;
  std::uint64_t& known = size < of_small.size() ? of_small[size] : of_large[size];
  return known != 0 || size == 0 ? known : known = compute_scaled_power(size);
}

std::uint64_t cost(const Path& path) { return scaled_power(path.alpha) + scaled_power(path.beta); }

Path heavy_path(const DualTree& tree, Node node, std::vector<Path>& scratch) {
  Path path{node, 0, 0};
  while (!tree.is_leaf(path.leaf)) {
    branch(tree, path, scratch);
    path = std::ranges::max(scratch, {}, [&](const Path& next) { return tree.size(next.leaf); });
    scratch.clear();
  }
  return path;
}

Path choose_path(const DualTree& tree, Node node) {
  std::vector<Path> open;
  open.reserve(16);
  Path best = heavy_path(tree, node, open);  // A good first guess lets the search skip most of the tree.
  std::uint64_t best_cost = cost(best);
  open.push_back({node, 0, 0});
  while (!open.empty()) {
    const Path path = open.back();
    open.pop_back();
    // 5^p > 2, so a subtree five times as large as both of the best path's costs more on its own.
    if (std::max(path.alpha, path.beta) > 5 * std::max(best.alpha, best.beta)) continue;
    const std::uint64_t path_cost = cost(path);  // It only grows as the path goes on.
    if (std::pair(path_cost, path.leaf) >= std::pair(best_cost, best.leaf)) continue;
    if (tree.is_leaf(path.leaf)) {
      best = path;
      best_cost = path_cost;
    } else {
      branch(tree, path, open);
    }
  }
  return best;
}

}  // namespace outerdraw::reference
