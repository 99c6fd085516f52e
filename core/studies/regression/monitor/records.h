#pragma once

#include "core/studies/regression/monitor/prepare.h"

namespace tapcast::regression {

/// Days are counted from 1970-01-01.
struct SurveyPeriod {
    qsizetype row = 0;
    double from = 0;
    double to = 0; ///< The last valid day; infinite if none is given.
};

/// What the surveys and the property records say of one property.
struct PropertyRecord {
    qsizetype row = -1;              ///< In the properties table.
    double firstMeasuredDay = blank; ///< Infinite for never, minus infinity for always, blank for unknown.
    bool hasStatus = false;
    std::vector<SurveyPeriod> surveys; ///< By start.

    /// Where periods overlap, the one that started last. Null if none holds the day.
    const SurveyPeriod* surveyOn(double day) const;
};

/// One for each of `properties`, the identifiers that the readings use.
std::optional<std::vector<PropertyRecord>> recordsOf(const Monitor& monitor, const QStringList& properties,
                                                     Problems& problems);

/// The column that has the first of `names`, or failing that another of them, however it is capitalised or
/// punctuated, and whatever its unit. Null if there is none; with `problems`, that is an error.
const Column* monitorColumn(const Table& table, const QStringList& names, Problems* problems = nullptr);
const Column* propertyColumn(const Table& table, Problems& problems);

/// Whole days since 1970-01-01. A month counts as its first day or, with `closing`, its last.
std::optional<QList<double>> daysOf(const Table& table, const Column& column, Problems& problems,
                                    bool closing = false);

} // namespace tapcast::regression
