#include "core/io/table_writer.h"
#include "core/io/text_guard.h"

#include <QIODevice>

#include <array>
#include <string>

namespace tapcast {
namespace {

constexpr size_t bytesPerWrite = 1 << 18;

/// Semicolons and tabs are quoted too: a spreadsheet set to split at them must not find a formula inside.
std::string field(const QString& text) {
    QByteArray bytes = guardText(text).toUtf8();
    const auto special = [](char c) { return std::string_view(",;\t\"\r\n").find(c) != std::string::npos; };
    if (std::ranges::any_of(bytes, special))
        bytes = '"' + bytes.replace('"', "\"\"") + '"';
    return bytes.toStdString();
}

/// Appends one column's cells, formatting each distinct text or year only once.
class ColumnPrinter {
public:
    ColumnPrinter(const Table& table, int index)
        : m_table(table), m_index(index), m_column(table.column(index)) {
        for (const QString& level : m_column.levels())
            m_levels.push_back(field(level));
    }

    void print(qsizetype row, std::string& out) {
        if (m_column.isText()) {
            out += m_levels[m_column.code(row)];
        } else if (m_column.type() == ColumnType::Number) {
            std::array<char, maxNumberLength> digits;
            out.append(digits.data(), writeNumber(digits.data(), m_column.number(row)));
        } else if (m_column.type() == ColumnType::Time || m_column.isBlank(row)) {
            out += m_table.text(row, m_index).toStdString();
        } else {
            std::string& text = m_periods[m_column.number(row)];
            if (text.empty())
                text = m_table.text(row, m_index).toStdString();
            out += text;
        }
    }

private:
    const Table& m_table;
    int m_index;
    const Column& m_column;
    std::vector<std::string> m_levels;
    QHash<double, std::string> m_periods;
};

bool flush(std::string& out, QIODevice& device) {
    const auto size = static_cast<qint64>(out.size());
    const bool written = device.write(out.data(), size) == size;
    out.clear();
    return written;
}

} // namespace

bool writeCsv(const Table& table, QIODevice& device) {
    if (table.columnCount() == 0)
        return true;
    std::string out;
    std::vector<ColumnPrinter> printers;
    for (int index = 0; index < table.columnCount(); ++index) {
        printers.emplace_back(table, index);
        out += field(table.column(index).name()) + ',';
    }
    out.back() = '\n';
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        for (ColumnPrinter& printer : printers) {
            printer.print(row, out);
            out += ',';
        }
        out.back() = '\n';
        if (out.size() >= bytesPerWrite && !flush(out, device))
            return false;
    }
    return flush(out, device);
}

} // namespace tapcast
