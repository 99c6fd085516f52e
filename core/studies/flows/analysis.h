#pragma once

#include "core/base/progress.h"
#include "core/studies/flows/readings.h"
#include "core/studies/flows/scenarios.h"
#include "core/studies/flows/side_tables.h"

// From logger readings to events, seasons, consumption variables and daily patterns, after Mamade (2013).

namespace tapcast::flows {

struct Dma {
    QString name;
    AreaSize size;
    qsizetype readings = 0; ///< As given, in all its meters.
    qsizetype repeats = 0;
    std::vector<Rejected> rejected;
    FlowSeries series;
    std::vector<Event> events;
    Seasons seasons;
    std::vector<Scenario> scenarios;
};

struct Summary {
    std::vector<Dma> dmas;
    Problems problems;
};

/// `flows` has dma, time (wall clock), flow (m³/h) and perhaps utc_offset (hours), in file order. A DMA that
/// cannot be analysed is left out with a warning. There are none after an error or if cancelled.
Summary analyse(const Table& flows, const SideTables& tables, const Options& options,
                const Progress* progress = nullptr);

} // namespace tapcast::flows
