#pragma once

#include "core/project/study.h"
#include "core/studies/screening/cleaning.h"

// A screening as a saved study. Its options are threshold, cook, rule, all, period, threshold-unit, action
// and unit; without the last, the bills are in the unit that their files were read with.

namespace tapcast::screening {

inline const QString studyKind = QStringLiteral("screen");

/// Empty where it is not known: the bills are then daily use in the unit of the threshold.
QString billsUnit(const Study& study, Problems& problems);

/// Daily use stays in its unit and volumes become US gal/d, unless threshold-unit says otherwise.
/// The default threshold is 2,000 US gal/d in that unit. A bad option is an error, and keeps its default.
Options optionsOf(const Study& study, Problems& problems);
Cleaning cleaningOf(const Study& study, Problems& problems);

/// resultTables() for `bills`, with remarksOn() among the problems. None after an error or when cancelled.
std::vector<Table> screenStudy(const Study& study, const Table& bills, Problems& problems,
                               const Progress* progress = nullptr, int threads = 0);

/// Whether the study holds every table of resultTables() with the right columns; a file may have been
/// altered.
bool hasResults(const Study& study);

// These need the study's results, and its bills again.
Cleaned cleanStudy(const Study& study, const Table& bills, const Progress* progress = nullptr,
                   int threads = 0);
/// seriesTable() for the locations named, or for all.
Table seriesOf(const Study& study, const Ledger& ledger, const QStringList& names, Problems& problems);

} // namespace tapcast::screening
