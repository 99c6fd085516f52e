#include "core/io/cells/delimited_reader.h"

#include "core/base/tr.h"
#include "core/io/size_limits.h"

#include <algorithm>

namespace tapcast::io {

DelimitedReader::DelimitedReader(QIODevice& device, const QString& encoding, char separator)
    : m_stream(device, encoding), m_separator(separator) {
    for (const char c : {separator, '\n', '\r'})
        m_endsCell[static_cast<unsigned char>(c)] = true;
}

// Flattened, as the calls for a short cell cost as much as its bytes.
[[gnu::flatten]] const RawRow* DelimitedReader::next() {
    while (!m_exhausted || m_start + 1 < m_text.size()) {
        if (const char* after = splitRow(m_text.data() + m_start)) {
            m_start = after - m_text.data();
            m_row.line = m_nextLine;
            m_nextLine += 1 + m_linesInQuotes;
            undoubleQuotes();
            return &m_row;
        }
        refill();
    }
    return nullptr;
}

const char* DelimitedReader::splitRow(const char* at) {
    m_row.cells.clear();
    m_withDoubledQuotes.clear();
    m_linesInQuotes = 0;
    for (;; ++at) {
        while (*at == ' ')
            ++at;
        at = *at == '"' ? takeQuoted(at) : takeBare(at);
        if (!at)
            return nullptr;
        if (*at != m_separator)
            break;
        if (m_row.cells.size() >= mostColumns) {
            throw Refusal{Tr::tr("The row is over the limit of %1 columns.").arg(mostColumns),
                          Tr::tr("Give each record a row of its own."), m_nextLine};
        }
    }
    // A carriage return at the very end may yet be followed by its line feed.
    if (!m_exhausted && at + 1 >= textEnd())
        return nullptr;
    return at + (at[0] == '\r' && at[1] == '\n' ? 2 : 1);
}

const char* DelimitedReader::takeBare(const char* at) {
    const char* end = at;
    while (!m_endsCell[static_cast<unsigned char>(*end)])
        ++end;
    std::string_view text(at, end - at);
    // Bytes of no-break spaces are negative, so one test covers all padding.
    if (end != at && (static_cast<signed char>(*at) <= ' ' || static_cast<signed char>(end[-1]) <= ' '))
        text = trimCell(text);
    m_row.cells.emplace_back().text = text;
    return end;
}

const char* DelimitedReader::takeQuoted(const char* opening) {
    const char* closing = std::find(opening + 1, textEnd(), '"');
    bool doubled = false;
    for (; closing != textEnd() && closing[1] == '"'; doubled = true)
        closing = std::find(closing + 2, textEnd(), '"');
    if (closing == textEnd()) {
        if (!m_exhausted)
            return nullptr;
        throw Refusal{Tr::tr("A quotation mark opens a cell and is never closed."),
                      Tr::tr("Close or remove it, and check that the file is complete."), m_nextLine};
    }
    const char* after = closing + 1;
    while (*after == ' ' && m_separator != ' ')
        ++after;
    if (!m_endsCell[static_cast<unsigned char>(*after)])
        return takeBare(opening);
    if (doubled)
        m_withDoubledQuotes.push_back(m_row.cells.size());
    m_linesInQuotes += static_cast<int>(std::count(opening, closing, '\n'));
    m_row.cells.emplace_back().text = trimCell({opening + 1, closing});
    return after;
}

void DelimitedReader::refill() {
    m_text.pop_back();
    m_text.erase(0, m_start);
    m_start = 0;
    if (std::ssize(m_text) > longestTextRow) {
        throw Refusal{Tr::tr("The row is over the limit of %1 MB.").arg(longestTextRow / megabyte),
                      Tr::tr("Look for a quotation mark that is never closed."), m_nextLine};
    }
    m_exhausted = !m_stream.appendTo(m_text);
    m_text.push_back('\n');
}

void DelimitedReader::undoubleQuotes() {
    for (const size_t column : m_withDoubledQuotes) {
        std::string_view& text = m_row.cells[column].text;
        char* const start = m_text.data() + (text.data() - m_text.data());
        char* out = start;
        for (size_t at = 0; at < text.size(); ++out) {
            *out = text[at];
            at += *out == '"' ? 2 : 1;
        }
        text = {start, out};
    }
}

} // namespace tapcast::io
