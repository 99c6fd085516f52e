#pragma once

#include <QtGlobal>

#include <string>
#include <vector>

namespace tapcast::io {

/// Remembers a number for each distinct text, so that it is decoded only the first time that it is met.
class TextCodes {
public:
    static constexpr int unknown = -1;

    /// `unknown` for new text; the caller then sets it. The reference lasts until the next call.
    int& operator[](std::string_view text);

private:
    struct Entry {
        quint64 key = 0; ///< A short text itself; else its hash.
        size_t start = 0;
        quint32 length = 0;
        int code = unknown;
    };
    struct Slot {
        quint32 hash = 0;
        quint32 entry = 0; ///< From 1; 0 for a free slot.
    };

    bool holds(const Entry& entry, quint64 key, std::string_view text) const;
    void grow();

    std::string m_bytes;
    std::vector<Entry> m_entries = {{}};
    std::vector<Slot> m_slots = std::vector<Slot>(16);
    quint32 m_last = 0; ///< Sorted files repeat a text many times running.
};

} // namespace tapcast::io
