#include "core/base/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace tapcast {

int threadCount(int requested) {
    return requested > 0 ? requested : std::max(QThread::idealThreadCount(), 1);
}

void parallelFor(int count, int threads, const std::function<void(int index, int worker)>& task) {
    std::atomic<int> next = 0;
    std::exception_ptr failure;
    std::once_flag firstFailure;
    const auto work = [&](int worker) {
        try {
            for (int index = next++; index < count; index = next++)
                task(index, worker);
        } catch (...) {
            std::call_once(firstFailure, [&] { failure = std::current_exception(); });
            next = count;
        }
    };
    {
        std::vector<std::jthread> others;
        for (int worker = 1; worker < std::min(threadCount(threads), count); ++worker)
            others.emplace_back(work, worker);
        work(0);
    }
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace tapcast
