#pragma once

#include "core/base/table.h"
#include "core/studies/flows/options.h"

// Validation: a meter's rows as a file has them, to readings in order of time.

namespace tapcast::flows {

struct Reading {
    Seconds instant = 0;
    double flow = blank;
};

enum class Fault { Negative, OutOfRange, Conflict, SkippedHour };

/// A reading that was left out.
struct Rejected {
    QString meter;
    QString time;
    double flow = blank;
    Fault fault = Fault::Negative;
    int line = 0; ///< In the file, where that is known.
};

struct Readings {
    Clock clock;
    std::vector<Reading> list; ///< No instant twice. The flow is blank where it was missing or rejected.
    std::vector<Rejected> rejected;
    qsizetype given = 0; ///< Rows with a flow.
    qsizetype repeats = 0;
};

/// From `rows`, in file order, of a table of dma, time, flow and perhaps utc_offset. The hour that the clock
/// repeats is resolved by that order, whichever way the file runs. Of two flows for one instant, the first is
/// kept.
Readings validateReadings(const Table& table, const std::vector<int>& rows, const Options& options,
                          Problems& problems);

} // namespace tapcast::flows
