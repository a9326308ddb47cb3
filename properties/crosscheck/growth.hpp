// Sends a program ever larger cases of one shape, and tells a program that is slow from one that hangs.
#pragma once

#include "properties/crosscheck/summary.hpp"

namespace outerdraw::properties {

/// Sends the shape at ever larger sizes, until the next one would take too long. Nothing if it fails or never
/// passes.
std::optional<Reach> grow(Job& job, const Series& series, const CrosscheckOptions& options,
                          Clock::time_point deadline);

/// A slow program's time grows with the size, so between a quick answer and a timeout there is a slow answer.
/// A program that hangs has a cliff there. If it is only slow, the job's timeout is forgiven, and the size of
/// that slow answer is returned.
std::optional<Vertex> forgive_if_slow(Job& job, const Series& series, Vertex quick, Duration timeout);

}  // namespace outerdraw::properties
