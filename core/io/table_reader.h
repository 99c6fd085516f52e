#pragma once

#include "core/base/progress.h"
#include "core/io/read_options.h"
#include "core/project/schema.h"

namespace tapcast {

/// What can be read beside a project's tables.
namespace kinds {
/// location, month, use, [days, class]. Use is left in the file's unit, which `inferred` names if the
/// file does, because turning a bill into daily use needs the billing period.
inline const QString billing = QStringLiteral("billing");
/// dma, time, flow (m³/h), in file order for each DMA; and utc_offset (hours) if the times have one.
inline const QString flows = QStringLiteral("flows");
/// date, [title].
inline const QString holidays = QStringLiteral("holidays");
/// area, zone, [share]: see local_authorities.h.
inline const QString shares = QStringLiteral("shares");
/// Any columns, under their own headings and in their own units, typed by what they hold.
inline const QString data = QStringLiteral("data");
} // namespace kinds

/// The project's tables, then the kinds above.
QStringList readableKinds();
/// The fields of a kind; null for an unknown one.
const TableSchema* schemaOfKind(const QString& kind);

struct Choice {
    QString value; ///< For ReadOptions::set(), with the question's option.
    QString label;
};

/// Something that the file does not settle. Each is also an error among the problems.
struct Question {
    QString option;
    QString field; ///< Empty if it concerns the whole file.
    QString text;
    std::vector<Choice> choices;
    QString otherwise; ///< What the command line can do where no choice fits.
};

/// A row as the file has it.
struct PreviewRow {
    int line = 0;
    QStringList cells;
};

struct ReadResult {
    /// A cell that cannot be read is an error and is left blank. No columns if the file was refused, a
    /// needed column is missing, or the read was cancelled.
    Table table;
    Problems problems;
    std::vector<Question> questions;
    /// The options given, completed by all that was worked out. Reading with them gives the same table.
    ReadOptions inferred;
    QStringList sheets;
    QStringList headings; ///< What a field can be mapped to.
    std::vector<PreviewRow> preview;
    bool cancelled = false;

    bool ok() const { return !cancelled && !problems.hasErrors(); }
};

/// Reads delimited text, .xlsx, .xls, a Met Office station file or GOV.UK's bank holiday JSON, told apart
/// by their content, into the standard columns and units of `kind`. Text files are streamed, so memory
/// is that of the typed columns. Values are read, not judged: see checkImport().
ReadResult readTable(const QString& kind, const QString& path, const ReadOptions& options = {},
                     const Progress* progress = nullptr);

/// The same for a file's bytes; `name` stands for it in problems.
ReadResult readBytes(const QString& kind, const QByteArray& bytes, const QString& name,
                     const ReadOptions& options = {}, const Progress* progress = nullptr);

/// A whole table from the clipboard, with its headings.
ReadResult readClipboard(const QString& kind, const QString& text, const ReadOptions& options = {},
                         const Progress* progress = nullptr);

/// A block of cells from the clipboard, to be pasted over `columns` from the first on. The table has as
/// many columns as the block and keeps its blank rows. A first row of those columns' headings is dropped.
ReadResult readPastedCells(const QString& text, const std::vector<ColumnSchema>& columns,
                           const ReadOptions& options = {});

} // namespace tapcast
