// Work on several threads.
#pragma once

#include <future>
#include <vector>

namespace outerdraw::properties {

/// Runs work(0), ..., work(jobs - 1) at once, and returns when all have ended. An exception is passed on.
template <class Work>
void run_jobs(unsigned jobs, const Work& work) {
  std::vector<std::future<void>> running;
  running.reserve(jobs);
  for (unsigned job = 0; job < jobs; ++job) running.push_back(std::async(std::launch::async, work, job));
  for (std::future<void>& job : running) job.get();
}

}  // namespace outerdraw::properties
