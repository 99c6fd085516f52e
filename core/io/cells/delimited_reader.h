#pragma once

#include "core/io/cells/encoding.h"
#include "core/io/cells/raw_cell.h"

#include <array>

namespace tapcast::io {

/// Splits text into rows as RFC 4180 does, for any separator and line end, holding only a piece of it at
/// a time. Quotes that do not wrap a whole cell are ordinary text; one that never closes is refused.
class DelimitedReader : public RowReader {
public:
    DelimitedReader(QIODevice& device, const QString& encoding, char separator);

    const RawRow* next() override;
    double fractionRead() const override {
        return m_stream.fractionRead(m_text.size() - 1 - std::min(m_start, m_text.size() - 1));
    }

private:
    /// Each returns where it stopped, or null if more text is needed to tell.
    const char* splitRow(const char* at);
    const char* takeQuoted(const char* opening);
    const char* takeBare(const char* at);

    void refill();
    void undoubleQuotes();
    const char* textEnd() const { return m_text.data() + m_text.size() - 1; }

    Utf8Stream m_stream;
    char m_separator;
    std::array<bool, 256> m_endsCell = {};
    std::string m_text = "\n"; ///< Always ends in a line end of our own, so scans need no bounds check.
    size_t m_start = 0;
    bool m_exhausted = false;
    int m_nextLine = 1;
    int m_linesInQuotes = 0;
    std::vector<size_t> m_withDoubledQuotes;
    RawRow m_row;
};

/// The separator that gives the start of a text the most regular shape.
char detectSeparator(const QByteArray& utf8);

} // namespace tapcast::io
