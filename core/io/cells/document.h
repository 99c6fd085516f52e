#pragma once

#include "core/io/cells/grid.h"
#include "core/io/reading/report.h"
#include "core/io/values/date_text.h"

#include <QIODevice>

#include <map>

namespace tapcast::io {

/// What a file's format says about its cells.
struct Dialect {
    char separator = 0;          ///< None unless it is delimited text.
    bool pointIsDecimal = false; ///< 1.234 may be taken at face value.
    bool fixedColumns = false;   ///< The publisher chose the columns, so spare ones are no surprise.
    double epoch = serialOf1970;
};

/// An open file: sheets of raw cells. Text has one sheet, with no name. Any call may throw a Refusal.
class Document {
public:
    virtual ~Document() = default;

    const QStringList& sheets() const { return m_sheets; }
    const Dialect& dialect() const { return m_dialect; }
    /// The sheet to read when nothing else points to one; -1 for none.
    virtual int usualSheet() const { return -1; }
    /// A pass from the top. Only one may be under way at a time.
    virtual std::unique_ptr<RowReader> rows(int sheet) = 0;

protected:
    QStringList m_sheets;
    Dialect m_dialect;
};

/// A document whose sheets are loaded whole, when first asked for.
class GridDocument : public Document {
public:
    std::unique_ptr<RowReader> rows(int sheet) final;

protected:
    virtual Grid load(int sheet) = 0;

private:
    std::map<int, Grid> m_grids;
};

/// Tells the format from the content. The device is open and can seek.
std::unique_ptr<Document> openDocument(std::unique_ptr<QIODevice> device, Report& report);
std::unique_ptr<Document> openDocument(const QString& path, Report& report);
std::unique_ptr<Document> openDocument(const QByteArray& bytes, Report& report);

// The formats.
std::unique_ptr<Document> openText(std::unique_ptr<QIODevice> device, Report& report);
std::unique_ptr<Document> openXlsx(const QByteArray& bytes, const Report& report);
std::unique_ptr<Document> openXls(const QByteArray& bytes);
std::unique_ptr<Document> openBankHolidays(const QByteArray& json);
bool isMetOfficeStation(const QByteArray& start);
std::unique_ptr<Document> openMetOfficeStation(const QByteArray& text, Report& report);

} // namespace tapcast::io
