#include "core/io/workbook_writer.h"

#include "core/base/period.h"
#include "core/base/tr.h"
#include "core/io/text_guard.h"
#include "core/io/values/date_text.h"
#include "core/io/write/save_file.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>

namespace tapcast {

using namespace io;

namespace {

constexpr double firstTrueSerial = 61; // Before March 1900, Excel's calendar is wrong or absent.
constexpr int longestSheetName = 31;
constexpr int widestColumn = 70;

/// libxlsxwriter prints numbers with sprintf, which would follow a locale's decimal comma.
class PlainNumbers {
public:
    PlainNumbers() : m_plain(newlocale(LC_ALL_MASK, "C", nullptr)), m_before(uselocale(m_plain)) {}
    PlainNumbers(const PlainNumbers&) = delete;
    PlainNumbers& operator=(const PlainNumbers&) = delete;
    ~PlainNumbers() {
        uselocale(m_before);
        freelocale(m_plain);
    }

private:
    locale_t m_plain;
    locale_t m_before;
};

/// Excel reads _x0041_ as A, and libxlsxwriter copies text that starts with <r> into the file as XML.
/// A text cell never runs, so only what our reader would trim or take for a guard or an error is guarded.
QByteArray cellText(QString text) {
    if (text.startsWith('\'') || text.startsWith('#') || text != text.trimmed())
        text = guardText(text);
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    text.replace(escape, "_x005F_");
    return (text.startsWith("<r>") ? "_x003C_" + text.mid(1) : text).toUtf8();
}

QString sheetName(QString name, const QStringList& taken) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\\x00-\x1f]|^'|'$)");
    name = name.isEmpty() ? Tr::tr("Sheet") : name.left(longestSheetName).replace(forbidden, "_");
    if (name.compare("history", Qt::CaseInsensitive) == 0) // Excel keeps this name for itself.
        name += '_';
    QString unique = name;
    for (int copy = 2; taken.contains(unique, Qt::CaseInsensitive); ++copy) {
        const QString suffix = QString(" (%1)").arg(copy);
        unique = name.left(longestSheetName - suffix.size()) + suffix;
    }
    return unique;
}

QString numberFormat(const ColumnHeading& heading) {
    switch (heading.type) {
    case ColumnType::Text:
    case ColumnType::Year:
        return "@";
    case ColumnType::Date:
        return "yyyy-mm-dd";
    case ColumnType::Time:
        return "yyyy-mm-dd hh:mm:ss";
    case ColumnType::Number:
        break;
    }
    if (heading.decimals < 0)
        return "General";
    return heading.decimals == 0 ? "#,##0" : "#,##0." + QString(heading.decimals, '0');
}

/// The number that Excel should hold; blank where the cell is better written as text.
double storedNumber(const Column& column, qsizetype row) {
    if (column.isText() || column.type() == ColumnType::Year)
        return blank;
    const double number = column.number(row);
    if (column.type() == ColumnType::Number)
        return number;
    if (column.type() == ColumnType::Date && Period::fromNumber(number).wholeMonth)
        return blank;
    const double serial = serialOf1970 + (column.type() == ColumnType::Time ? number / secondsInDay : number);
    return serial >= firstTrueSerial ? serial : blank;
}

class SheetWriter {
public:
    SheetWriter(lxw_workbook* book, const WorkbookSheet& sheet, const QString& name)
        : m_book(book), m_sheet(sheet), m_table(sheet.table),
          m_page(workbook_add_worksheet(book, name.toUtf8().constData())) {}

    lxw_error write() {
        if (!m_page)
            return LXW_ERROR_PARAMETER_VALIDATION;
        for (int index = 0; index < m_table.columnCount(); ++index)
            writeHeading(index);
        for (qsizetype row = 0; row < m_table.rowCount() && m_error == LXW_NO_ERROR; ++row) {
            for (int index = 0; index < m_table.columnCount(); ++index)
                writeCell(row, index);
        }
        worksheet_freeze_panes(m_page, 1, 0);
        if (!m_table.isEmpty())
            worksheet_autofilter(m_page, 0, 0, m_table.rowCount(), m_table.columnCount() - 1);
        return m_error;
    }

private:
    void check(lxw_error error) { m_error = m_error == LXW_NO_ERROR ? error : m_error; }

    void writeHeading(int index) {
        const ColumnHeading& heading = m_table.column(index).heading();
        const QString text = m_sheet.titles ? heading.label() : heading.name;
        lxw_format* style = workbook_add_format(m_book);
        format_set_bold(style);
        format_set_bg_color(style, 0xDDEBF7);
        format_set_bottom(style, LXW_BORDER_THIN);
        check(worksheet_write_string(m_page, 0, index, cellText(text).constData(), style));

        const qsizetype width = std::max(text.size() + 4, contentWidth(m_table.column(index)));
        m_formats.push_back(workbook_add_format(m_book));
        format_set_num_format(m_formats.back(), numberFormat(heading).toUtf8().constData());
        if (width > widestColumn)
            format_set_text_wrap(m_formats.back());
        worksheet_set_column(m_page, index, index, std::min<double>(width, widestColumn), m_formats.back());

        const QString title = m_sheet.titles || heading.title == text ? QString() : heading.title;
        writeGuide(index, m_sheet.guides.empty() ? ColumnGuide{title} : m_sheet.guides.at(index));
    }

    static qsizetype contentWidth(const Column& column) {
        qsizetype width = column.type() == ColumnType::Time ? 20 : 14;
        for (const QString& level : column.levels())
            width = std::max(width, level.size() + 2);
        return width;
    }

    void writeGuide(int index, const ColumnGuide& guide) {
        if (!guide.note.isEmpty())
            worksheet_write_comment(m_page, 0, index, guide.note.toUtf8().constData());
        if (guide.choices.isEmpty())
            return;
        // As a formula, the list would be leaked by libxlsxwriter 1.1.4.
        QByteArrayList choices = guide.choices.join('\n').toUtf8().split('\n');
        std::vector<char*> list(choices.size() + 1);
        std::ranges::transform(choices, list.begin(), [](QByteArray& choice) { return choice.data(); });
        lxw_data_validation validation{};
        validation.validate = LXW_VALIDATION_TYPE_LIST;
        validation.value_list = list.data();
        worksheet_data_validation_range(m_page, 1, index, LXW_ROW_MAX - 1, index, &validation);
    }

    void writeCell(qsizetype row, int index) {
        const Column& column = m_table.column(index);
        if (column.isBlank(row))
            return;
        const double number = storedNumber(column, row);
        if (isBlank(number)) {
            const QByteArray text = cellText(m_table.text(row, index));
            check(worksheet_write_string(m_page, row + 1, index, text.constData(), m_formats[index]));
        } else {
            check(worksheet_write_number(m_page, row + 1, index, number, m_formats[index]));
        }
    }

    lxw_workbook* m_book;
    const WorkbookSheet& m_sheet;
    const Table& m_table;
    lxw_worksheet* m_page;
    std::vector<lxw_format*> m_formats;
    lxw_error m_error = LXW_NO_ERROR;
};

lxw_error buildWorkbook(const std::vector<WorkbookSheet>& sheets, const QString& path) {
    const PlainNumbers plain;
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    lxw_workbook* book = workbook_new_opt(QFile::encodeName(path).constData(), &options);
    if (!book)
        return LXW_ERROR_CREATING_XLSX_FILE;
    QStringList names;
    lxw_error error = LXW_NO_ERROR;
    for (auto sheet = sheets.begin(); sheet != sheets.end() && error == LXW_NO_ERROR; ++sheet) {
        names << sheetName(sheet->table.name(), names);
        error = SheetWriter(book, *sheet, names.back()).write();
    }
    const lxw_error closing = workbook_close(book);
    return error == LXW_NO_ERROR ? closing : error;
}

} // namespace

bool writeWorkbook(const std::vector<WorkbookSheet>& sheets, const QString& path, Problems& problems) {
    const QString remedy = Tr::tr("Export to CSV instead.");
    for (const WorkbookSheet& sheet : sheets) {
        if (sheet.table.rowCount() >= LXW_ROW_MAX || sheet.table.columnCount() > LXW_COL_MAX) {
            problems.error({.file = path, .sheet = sheet.table.name()},
                           Tr::tr("A sheet holds at most 1,048,576 rows and 16,384 columns."), remedy);
            return false;
        }
    }
    const QTemporaryDir scratch;
    QFile built(scratch.filePath("book.xlsx"));
    const lxw_error error =
        scratch.isValid() ? buildWorkbook(sheets, built.fileName()) : LXW_ERROR_CREATING_TMPFILE;
    if (error != LXW_NO_ERROR || !built.open(QIODevice::ReadOnly)) {
        problems.error({.file = path}, Tr::tr("The workbook cannot be made: %1").arg(lxw_strerror(error)),
                       remedy);
        return false;
    }
    const auto copy = [&built](QIODevice& file) { return file.write(built.readAll()) == built.size(); };
    return saveFile(path, copy, problems);
}

} // namespace tapcast
