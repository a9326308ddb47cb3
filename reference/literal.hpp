// reference/ is the paper's transcription, with a folder for each theorem and a file for each lemma.
//
// draw.cpp gets an embedding from the user or from recognition/, and numbers the vertices along it, as
// outerplane/ describes. This file then chooses which of the paper's constructions draws the graph.
#pragma once

#include "reference/outerplane/run.hpp"

namespace outerdraw::reference {

struct Request {
  Algorithm algorithm = Algorithm::convex;
  bool has_crossings = false;
  /// Corollary 13 rather than Theorem 12: the faces need not stay strictly convex.
  bool triangulates = false;
  /// The root was asked for by name, so `outerpath` may not choose another.
  bool insists_on_root = false;
  const Labels* labels = nullptr;
  /// The gates, or the slopes and Σ, that came with the graph. They are taken if they are legal.
  Parameters asked{};
  bool polishes = false;
  PolishOptions polish{};
  bool seeks_least = false;
  bool frames_crossings = false;
};

/// For a graph of at least two vertices whose root joins the first and the last.
Realization draw_literally(const CircleGraph& circle, const Request& request, const Run& run);

/// Whether Theorem 12 or Corollary 13 applies.
bool suits_outerpath(const CircleGraph& circle, const Request& request);

}  // namespace outerdraw::reference
