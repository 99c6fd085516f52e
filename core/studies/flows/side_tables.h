#pragma once

#include "core/base/table.h"
#include "core/studies/flows/events.h"
#include "core/studies/flows/seasons.h"

#include <QMap>

namespace tapcast::flows {

/// The tables that may come with the flows. Any may be left without columns.
struct SideTables {
    Table holidays;   ///< date.
    Table areas;      ///< dma, [clients, connections, population].
    Table meters;     ///< dma, meter, [sign].
    Table workOrders; ///< start, [dma, end, description].
    Table decisions;  ///< dma, start, action (keep or remove).
    Table seasons;    ///< dma, month, season.
    Table cuts;       ///< dma, height.
};

struct AreaSize {
    double clients = blank;
    double connections = blank;
    double population = blank;
};

/// Times are on the wall clock.
struct WorkOrder {
    Seconds start = 0;
    Seconds end = 0;
    QString description;
};

/// What the side tables say of one DMA.
struct DmaFacts {
    QString name;
    std::vector<std::pair<QString, double>> meters; ///< Each with its sign.
    AreaSize size;
    std::vector<WorkOrder> workOrders;
    QMap<Seconds, Action> decisions; ///< By the wall-clock time at which the event starts.
    SeasonChoices seasons;
};

/// The DMAs that `tables.meters` defines, then each of `meters` that is part of none.
std::vector<DmaFacts> gatherFacts(const QStringList& meters, const SideTables& tables, Problems& problems);

/// Days since 1970.
QSet<int> holidaysOf(const Table& table, Problems& problems);

} // namespace tapcast::flows
