#pragma once

#include "core/base/unit_conversion.h"
#include "core/io/reading/layout.h"
#include "core/io/reading/report.h"

namespace tapcast::io {

/// One column of the result, and where in the file it comes from.
struct Binding {
    ColumnSchema field;
    std::vector<Heading> sources; ///< Several are joined by spaces. None: every row takes the field's fill.
    bool openType = false;        ///< The cells decide the type.
    std::optional<Unit> fileUnit; ///< Both set where values need converting.
    std::optional<Unit> standardUnit;

    const QString& name() const { return field.heading.name; }
    /// The column as the user knows it.
    QString label() const { return sources.empty() ? name() : sources.front().text; }
};

/// The headings that answer best to a field's names: none, one, or several that tie.
std::vector<Heading> bestHeadings(const std::vector<Heading>& headings, const TableSchema& schema,
                                  const ColumnSchema& field);

/// The headings that a --column value names; none if any part of it is not there.
std::vector<Heading> headingsNamed(const std::vector<Heading>& headings, const QString& name);

/// Matches the schema's fields to headings, and reports what is missing, doubtful or left over.
/// Nothing if a needed field is missing.
std::optional<std::vector<Binding>> mapColumns(const Layout& layout, const TableSchema& schema,
                                               Report& report);

} // namespace tapcast::io
