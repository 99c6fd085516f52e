#pragma once

#include <QList>

#include <algorithm>
#include <array>

namespace tapcast::io {

constexpr size_t largePage = 2 << 20;

/// A hint. Filling a long column otherwise spends a third of its time on page faults.
void preferLargePages(void* start, size_t bytes);

/// Builds a QList a batch at a time: appending to one singly costs as much as parsing the number did.
template <typename Value>
class BatchedList {
public:
    void append(Value value) {
        m_batch[m_count++] = value;
        if (m_count == m_batch.size())
            flush();
    }
    qsizetype size() const { return m_list.size() + static_cast<qsizetype>(m_count); }

    void reserve(qsizetype count) {
        if (count <= m_list.capacity())
            return;
        // Room to spare lets a long column end in a whole large page.
        constexpr qsizetype inLargePage = largePage / sizeof(Value);
        m_list.reserve(count > inLargePage / 2 ? count + inLargePage : count);
        preferLargePages(m_list.data(), m_list.capacity() * sizeof(Value));
    }

    QList<Value>& list() {
        flush();
        return m_list;
    }

private:
    void flush() {
        const qsizetype before = m_list.size();
        m_list.resize(size());
        std::copy_n(m_batch.begin(), m_count, m_list.begin() + before);
        m_count = 0;
    }

    QList<Value> m_list;
    std::array<Value, 256> m_batch = {};
    size_t m_count = 0;
};

} // namespace tapcast::io
