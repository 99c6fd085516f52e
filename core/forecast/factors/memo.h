#pragma once

#include <algorithm>
#include <memory>
#include <mutex>
#include <vector>

namespace tapcast {

/// The last few results of a pure function. Safe to share between threads: a second caller waits for the
/// first one's result and does not work it out again.
template <class Key, class Value>
class Memo {
public:
    template <class Make>
    std::shared_ptr<const Value> get(const Key& key, const Make& make) const {
        const std::scoped_lock lock(m_mutex);
        const auto found = std::ranges::find(m_entries, key, &Entry::key);
        std::shared_ptr<const Value> value;
        if (found == m_entries.end()) {
            value = std::make_shared<const Value>(make());
        } else {
            value = found->value;
            m_entries.erase(found);
        }
        // The caller's key is the one kept: a table compares at once with a copy that shares its columns.
        m_entries.insert(m_entries.begin(), {key, value});
        if (m_entries.size() > capacity)
            m_entries.pop_back();
        return value;
    }

private:
    static constexpr size_t capacity = 8;
    struct Entry {
        Key key;
        std::shared_ptr<const Value> value;
    };

    mutable std::mutex m_mutex;
    mutable std::vector<Entry> m_entries;
};

} // namespace tapcast
