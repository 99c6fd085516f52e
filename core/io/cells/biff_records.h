#pragma once

#include "core/io/cells/compound_file.h"

namespace tapcast::io {

/// Steps through the records of an Excel 97-2003 workbook stream (Microsoft's MS-XLS, BIFF8), and through
/// the fields of each, which may run on into CONTINUE records.
class BiffRecords {
public:
    BiffRecords(QByteArrayView stream, qsizetype offset) : m_stream(stream), m_next(offset) {}

    /// Moves to the next record and gives its type.
    int next();

    template <typename Number>
    Number read() {
        if (m_rest.empty())
            runOn();
        const auto number = numberAt<Number>(m_rest, 0);
        m_rest = m_rest.sliced(sizeof(Number));
        return number;
    }
    void skip(qsizetype count);
    /// What follows a string's count of characters.
    QString readText(int length);
    /// Bytes left in this record.
    qsizetype remaining() const { return m_rest.size(); }

private:
    void runOn();

    QByteArrayView m_stream;
    qsizetype m_next;
    QByteArrayView m_rest;
};

} // namespace tapcast::io
