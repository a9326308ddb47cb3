// What the checker that is proved in Coq needs in order to accept a drawing; docs/proofs.md has the format.
// Nothing here is trusted, since a wrong certificate can only be rejected.
#pragma once

#include <outerdraw/check.hpp>

namespace outerdraw::checkers {

/// The statements that the proved checker can establish.
enum class Goodness : std::uint8_t { good, strictly_good, good_with_crossings, good_without_crossings };

struct Certificate {
  Goodness claim = Goodness::good;
  std::string text;
  Order order;  ///< One that the drawing keeps, read off its outer face.
};

/// The drawing may well be right, but it is outside what the proved checker can establish.
class NoCertificate : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// For the claim that covers most of the required properties. O(n log n).
Certificate make_certificate(const Document& drawing, const Properties& required);

/// Whether the property follows from the claim. `embedding` does for the order in which the checker is given
/// the vertices.
bool follows(Property property, Goodness claim);

/// The drawing as the proved checker reads it: each vertex is called by its place in the order.
std::string numbered_lines(const Document& drawing, const Order& order);
/// With these, outerdraw-coq reads those lines, and then the certificate.
std::vector<std::string> arguments_to_prove(Goodness claim);
/// The line that it answers if it has established the claim.
std::string acceptance(Goodness claim, const Document& drawing);

}  // namespace outerdraw::checkers
