#include "core/io/table_reader.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/io/reading/conversion.h"
#include "core/io/reading/kinds.h"
#include "core/io/reading/row_shapes.h"
#include "core/io/reading/setting_values.h"
#include "core/io/reading/sheet_reader.h"
#include "core/io/reading/unit_choice.h"

#include <QLocale>

namespace tapcast {

using namespace io;

namespace {

template <typename Content>
ReadResult read(const QString& kind, const Content& content, Report& report) {
    return report.run([&] {
        const TableSchema* schema = schemaOfKind(kind);
        if (!schema)
            throw Refusal{Tr::tr("There is no kind of table \"%1\".").arg(kind),
                          suggest(kind, readableKinds())};
        const std::unique_ptr<Document> document = openDocument(content, report);
        if (const std::optional<int> sheet = chooseSheet(*document, *schema, report))
            readSheet(*document, *sheet, *schema, report);
    });
}

ReadOptions forClipboard(ReadOptions options) {
    options.encoding = "UTF-8";
    return options;
}

/// The pasted cells' own columns, under the names of those that they land on.
Layout pastedLayout(const Grid& head, size_t width, const TableSchema& schema) {
    Layout layout{.usualWidth = width};
    for (int column = 0; column < static_cast<int>(width); ++column) {
        const QString text = head.rows().front().at(column).toText();
        layout.headings.push_back({column, schema.columns[column].heading.label(), text});
    }
    const bool headed = std::ranges::all_of(layout.headings, [&](const Heading& heading) {
        return heading.rankFor(headingKeysOf(schema, schema.columns[heading.column]).first(2)).has_value();
    });
    if (headed && head.rows().size() > 1)
        layout.headerLine = layout.lastSkipped = head.rows().front().line;
    for (Heading& heading : layout.headings)
        heading.own = layout.headerLine > 0 ? heading.own : QString();
    return layout;
}

} // namespace

ReadResult readTable(const QString& kind, const QString& path, const ReadOptions& options,
                     const Progress* progress) {
    Report report(path, options, progress);
    return read(kind, path, report);
}

ReadResult readBytes(const QString& kind, const QByteArray& bytes, const QString& name,
                     const ReadOptions& options, const Progress* progress) {
    Report report(name, options, progress);
    return read(kind, bytes, report);
}

ReadResult readClipboard(const QString& kind, const QString& text, const ReadOptions& options,
                         const Progress* progress) {
    return readBytes(kind, text.toUtf8(), Tr::tr("clipboard"), forClipboard(options), progress);
}

ReadResult readPastedCells(const QString& text, const std::vector<ColumnSchema>& columns,
                           const ReadOptions& options) {
    ReadOptions tabbed = forClipboard(options);
    tabbed.separator = options.separator.value_or('\t');
    Report report(Tr::tr("clipboard"), tabbed, nullptr);
    return report.run([&] {
        const std::unique_ptr<Document> document = openDocument(text.toUtf8(), report);
        Grid cells;
        for (const auto rows = document->rows(0); const RawRow* row = rows->next();)
            cells.append(*row);
        const size_t width = widestOf(cells.rows());
        if (width == 0)
            throw Refusal{Tr::tr("There is nothing to paste."), Tr::tr("Copy some cells first.")};
        if (width > columns.size()) {
            throw Refusal{Tr::tr("The copied cells are %1 columns wide, and there is room for %2.")
                              .arg(width)
                              .arg(columns.size()),
                          Tr::tr("Paste further to the left, or copy fewer columns.")};
        }
        showPreview(cells, report);
        const TableSchema schema{.columns = columns};
        const Layout layout = pastedLayout(cells, width, schema);
        std::vector<Binding> bindings;
        for (const Heading& heading : layout.headings)
            bindings.push_back({columns[heading.column], {heading}});
        chooseUnits(bindings, layout, schema, report);
        // What was copied on this computer is written as this computer writes numbers.
        const Dialect dialect{.separator = '\t', .pointIsDecimal = QLocale().decimalPoint() == "."};
        Table table = convertRows({layout, cells, [&] { return cells.reader(); }, dialect, true}, bindings,
                                  schema, report);
        if (table.indexOf("key") >= 0 && table.indexOf("value") >= 0)
            cleanSettingValues(table, dialect, report);
        report.result().table = table;
    });
}

} // namespace tapcast
