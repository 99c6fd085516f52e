#include "core/io/cells/biff_records.h"

namespace tapcast::io {

int BiffRecords::next() {
    const int type = numberAt<quint16>(m_stream, m_next);
    const int size = numberAt<quint16>(m_stream, m_next + 2);
    if (m_next + 4 + size > m_stream.size())
        refuseDamagedWorkbook();
    m_rest = m_stream.sliced(m_next + 4, size);
    m_next += 4 + size;
    return type;
}

void BiffRecords::runOn() {
    constexpr int continuation = 0x3C;
    if (next() != continuation)
        refuseDamagedWorkbook();
}

void BiffRecords::skip(qsizetype count) {
    for (; count > m_rest.size(); runOn())
        count -= m_rest.size();
    m_rest = m_rest.sliced(count);
}

QString BiffRecords::readText(int length) {
    enum Flag { Wide = 1, Phonetic = 4, Rich = 8 };
    int flags = read<quint8>();
    qsizetype trailer = (flags & Rich) != 0 ? 4 * read<quint16>() : 0;
    trailer += (flags & Phonetic) != 0 ? read<quint32>() : 0;
    QString text;
    while (text.size() < length) {
        // Characters that run on into the next record say again how wide they are.
        if (m_rest.empty())
            flags = read<quint8>();
        text += QChar((flags & Wide) != 0 ? int{read<quint16>()} : int{read<quint8>()});
    }
    skip(trailer);
    return text;
}

} // namespace tapcast::io
