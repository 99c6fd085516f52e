#pragma once

#include "core/io/reading/mapping.h"

namespace tapcast::io {

/// Each part of the titles that could be a unit.
QStringList unitsInTitles(const QStringList& titles);

/// Finds the unit that each measured field is given in: from the options, its heading, a row of units,
/// its group, or a title such as "Units: thousands". With none stated, it is the standard one.
void chooseUnits(std::vector<Binding>& bindings, const Layout& layout, const TableSchema& schema,
                 Report& report);

/// Asks which of the usual units of `dimension` a field is in.
void askForUnit(const QString& field, Dimension dimension, const QString& why, Place place, Report& report,
                const QString& otherwise = {});

} // namespace tapcast::io
