#include "core/io/reading/text_codes.h"

#include <functional>

namespace tapcast::io {

int& TextCodes::operator[](std::string_view text) {
    if (holds(m_entries[m_last], text))
        return m_entries[m_last].code;
    if (m_entries.size() * 2 > m_slots.size())
        grow();
    const auto hash = static_cast<quint32>(std::hash<std::string_view>()(text));
    const size_t mask = m_slots.size() - 1;
    size_t at = hash & mask;
    while (m_slots[at].entry != 0 && (m_slots[at].hash != hash || !holds(m_entries[m_slots[at].entry], text)))
        at = (at + 1) & mask;
    if (m_slots[at].entry == 0) {
        m_slots[at] = {hash, static_cast<quint32>(m_entries.size())};
        m_entries.push_back({m_bytes.size(), static_cast<quint32>(text.size())});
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
