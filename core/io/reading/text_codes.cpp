#include "core/io/reading/text_codes.h"

#include <cstring>
#include <functional>

namespace tapcast::io {

namespace {

/// With its length, the key of a text of up to eight bytes tells it from every other.
quint64 keyOf(std::string_view text) {
    if (text.size() > sizeof(quint64))
        return std::hash<std::string_view>()(text);
    quint32 front = 0;
    quint32 back = 0;
    if (text.size() >= sizeof(quint32)) {
        std::memcpy(&front, text.data(), sizeof front);
        std::memcpy(&back, text.data() + text.size() - sizeof back, sizeof back);
    } else {
        for (const char c : text)
            front = front << 8 | static_cast<unsigned char>(c);
    }
    return quint64{front} << 32 | back;
}

} // namespace

inline bool TextCodes::holds(const Entry& entry, quint64 key, std::string_view text) const {
    return entry.key == key && entry.length == text.size() &&
           (text.size() <= sizeof key ||
            std::string_view(m_bytes.data() + entry.start, entry.length) == text);
}

int& TextCodes::operator[](std::string_view text) {
    const quint64 key = keyOf(text);
    if (holds(m_entries[m_last], key, text))
        return m_entries[m_last].code;
    if (m_entries.size() * 2 > m_slots.size())
        grow();
    constexpr quint64 goldenRatio = 0x9E3779B97F4A7C15;
    const auto hash = static_cast<quint32>((key ^ key >> 29) * goldenRatio >> 32);
    const size_t mask = m_slots.size() - 1;
    size_t at = hash & mask;
    while (m_slots[at].entry != 0 &&
           (m_slots[at].hash != hash || !holds(m_entries[m_slots[at].entry], key, text)))
        at = (at + 1) & mask;
    if (m_slots[at].entry == 0) {
        m_slots[at] = {hash, static_cast<quint32>(m_entries.size())};
        m_entries.push_back({key, m_bytes.size(), static_cast<quint32>(text.size())});
        m_bytes += text;
    }
    m_last = m_slots[at].entry;
    return m_entries[m_last].code;
}

void TextCodes::grow() {
    std::vector<Slot> wider(m_slots.size() * 2);
    const size_t mask = wider.size() - 1;
    for (const Slot& slot : m_slots) {
        size_t at = slot.hash & mask;
        while (slot.entry != 0 && wider[at].entry != 0)
            at = (at + 1) & mask;
        if (slot.entry != 0)
            wider[at] = slot;
    }
    m_slots = std::move(wider);
}

} // namespace tapcast::io
