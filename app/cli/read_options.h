#pragma once

#include "app/cli/command.h"
#include "core/io/table_reader.h"

namespace tapcast::cli {

/// --sheet, --column, --unit and the rest, for any command that reads a user's file.
Options readingOptions();
/// Those that suit every table of a project: --encoding, --separator, --decimal, --date-order, --year-is.
Options projectReadingOptions();

/// What was given of `offered`. Throws UsageError for a value that makes no sense.
ReadOptions chosenReadOptions(const Invocation& invocation, const Options& offered = readingOptions());

/// What was given of projectReadingOptions().
ReadOptions projectReadOptions(const Invocation& invocation);

/// --area and --shares, which turn local authorities' projections into zones' growth.
Options areaOptions();

/// A table read with the options given, or by areaOptions() where any is given. Nothing after an error.
std::optional<Table> readTableOrAreas(Invocation& invocation, const QString& kind, const QString& path);

/// Throws UsageError unless `kind` is one of `known`.
void checkKind(const QString& kind, const QStringList& known);

} // namespace tapcast::cli
