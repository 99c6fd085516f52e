#pragma once

#include <functional>

namespace tapcast {

/// `requested` where it is positive, else the number of cores.
int threadCount(int requested);

/// Calls `task` for each index below `count`, on up to `threads` threads (0: all cores), and waits.
/// `worker` is below threadCount(threads) and is not in use by another call at the same moment, so
/// it can pick scratch space. The first exception thrown by a task is rethrown here.
void parallelFor(int count, int threads, const std::function<void(int index, int worker)>& task);

} // namespace tapcast
