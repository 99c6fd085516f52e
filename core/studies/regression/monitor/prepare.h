#pragma once

#include "core/base/progress.h"
#include "core/base/table.h"

// From a household monitor's daily readings to one PHC for each property, survey and year. A year in which
// a home gained a meter gives a row for each status.
//
//   readings    property, date, litres, [flags]. Flags are names in one cell, parted by ; , | or +, and
//               any other column of yes and no is a flag too.
//   surveys     property, valid_from, [valid_to, survey], and any answers.
//   properties  property, [status, meter_date], and anything else about the home.
//
// A reading is removed by the first rule that it breaks, so that the counts add up.

namespace tapcast::regression {

struct Monitor {
    Table readings;
    Table surveys;    ///< Without columns if there are none.
    Table properties; ///< The same.
};

struct PrepareOptions {
    std::optional<QStringList> dropFlags; ///< Unless given, a day with any flag is dropped.
    int fewestDays = 1;                   ///< For a row to be kept.
    int yearStartMonth = 4;
};

struct Prepared {
    /// property, survey, year, status, days, phc, phc_summer (April to September), phc_winter, then the
    /// survey's and the property's own columns.
    Table homes;
    Table removed; ///< year, rule, readings, share, properties. The last rule is "kept".
    Table flags;   ///< flags, readings, share, mean_litres, dropped: each combination, before any is removed.
};

/// Nothing if there is an error, or it is cancelled.
std::optional<Prepared> prepareMonitor(const Monitor& monitor, const PrepareOptions& options,
                                       Problems& problems, const Progress* progress = nullptr);

} // namespace tapcast::regression
