#pragma once

#include <atomic>
#include <functional>

namespace tapcast {

/// Lets long work report how far it is, and lets its owner stop it. Safe to share between threads.
class Progress {
public:
    using Listener = std::function<void(double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    void cancel() { m_cancelled = true; }
    bool cancelled() const { return m_cancelled; }

    /// The listener runs on the reporting thread.
    void report(double fraction) const {
        if (m_listener)
            m_listener(fraction);
    }

private:
    Listener m_listener;
    std::atomic<bool> m_cancelled = false;
};

} // namespace tapcast
