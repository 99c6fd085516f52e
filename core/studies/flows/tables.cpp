#include "core/studies/flows/tables.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/studies/fields.h"
#include "core/studies/flows/patterns.h"
#include "core/studies/flows/series_tables.h"
#include "core/studies/linkage_table.h"

#include <algorithm>

namespace tapcast::flows {
namespace {

constexpr double litresPerCubicMetre = 1000;

ColumnHeading scenarioHeading() {
    return textHeading("scenario", Tr::tr("Scenario"));
}

ColumnHeading seasonHeading() {
    return textHeading("season", Tr::tr("Season"));
}

ColumnHeading timeOfDayHeading() {
    return textHeading("time", Tr::tr("Time of day"));
}

ColumnHeading meanFlowHeading() {
    return numberHeading("flow", Tr::tr("Mean flow (m³/h)"), 2);
}

Table monthLinkageTable(const Summary& summary) {
    Table table = linkageTable("linkage", {dmaHeading()}, Tr::tr("Height (m³/h)"));
    for (const Dma& dma : summary.dmas)
        appendLinkage(table, {dma.name}, dma.seasons.months.linkage);
    return table;
}

Table weekdayLinkageTable(const Summary& summary) {
    Table table = linkageTable("weekdays", {dmaHeading(), seasonHeading()}, Tr::tr("Height (m³/h)"));
    for (const Dma& dma : summary.dmas) {
        appendLinkage(table, {dma.name, keyOf(Season::Winter)}, dma.seasons.winterWeekdays.linkage);
        appendLinkage(table, {dma.name, keyOf(Season::Summer)}, dma.seasons.summerWeekdays.linkage);
    }
    return table;
}

Table monthsTable(const Summary& summary) {
    Table table("months",
                {dmaHeading(), numberHeading("month", Tr::tr("Month"), 0), seasonHeading(),
                 numberHeading("overruled", Tr::tr("By you"), 0), numberHeading("leaf", Tr::tr("Leaf"), 0),
                 numberHeading("cluster", Tr::tr("Cluster"), 0),
                 numberHeading("cut", Tr::tr("Cut (m³/h)"), 3), numberHeading("days", Tr::tr("Days"), 1),
                 meanFlowHeading()});
    for (const Dma& dma : summary.dmas) {
        const Seasons& seasons = dma.seasons;
        const CurveTree& tree = seasons.months;
        for (int month = 1; month <= 12; ++month) {
            std::vector<Cell> row = {dma.name, 1.0 * month, keyOf(seasons.ofMonth[month - 1]),
                                     1.0 * seasons.overruled[month - 1]};
            if (const auto leaf = std::ranges::find(tree.members, month) - tree.members.begin();
                leaf < std::ssize(tree.members))
                row.insert(row.end(), {static_cast<double>(leaf), seasons.clusters[leaf] + 1.0, seasons.cut,
                                       tree.days[leaf], stats::mean(tree.curves[leaf])});
            table.appendRow(row);
        }
    }
    return table;
}

Table curvesTable(const Summary& summary) {
    Table table("curves", {dmaHeading(), textHeading("tree", Tr::tr("Tree")),
                           numberHeading("member", Tr::tr("Month or weekday"), 0), timeOfDayHeading(),
                           meanFlowHeading()});
    for (const Dma& dma : summary.dmas) {
        const QStringList times = timesOfDay(dma.series.slotsPerDay());
        const auto add = [&](const QString& name, const CurveTree& tree) {
            for (size_t leaf = 0; leaf < tree.members.size(); ++leaf) {
                for (int slot = 0; slot < times.size(); ++slot)
                    table.appendRow(
                        {dma.name, name, 1.0 * tree.members[leaf], times[slot], tree.curves[leaf][slot]});
            }
        };
        add("months", dma.seasons.months);
        add(keyOf(Season::Winter), dma.seasons.winterWeekdays);
        add(keyOf(Season::Summer), dma.seasons.summerWeekdays);
    }
    return table;
}

Table variablesTable(const Summary& summary) {
    Table table("variables",
                {dmaHeading(), scenarioHeading(), numberHeading("days", Tr::tr("Days"), 1),
                 numberHeading("losses", Tr::tr("Losses (m³/h)"), 2),
                 numberHeading("mean_use", Tr::tr("Mean use (m³/h)"), 2),
                 numberHeading("instant_peak", Tr::tr("Instantaneous peaking factor"), 2),
                 numberHeading("daily_peak", Tr::tr("Daily peaking factor"), 2),
                 numberHeading("monthly_peak", Tr::tr("Monthly peaking factor"), 2),
                 numberHeading("use_per_client", Tr::tr("Use (l/client/day)"), 0),
                 numberHeading("use_per_connection", Tr::tr("Use (l/connection/day)"), 0),
                 numberHeading("night_per_client", Tr::tr("Night use (l/client/h)"), 2),
                 numberHeading("night_per_connection", Tr::tr("Night use (l/connection/h)"), 2),
                 numberHeading("minimum_per_client", Tr::tr("Minimum (l/client/day)"), 0),
                 numberHeading("minimum_per_connection", Tr::tr("Minimum (l/connection/day)"), 0),
                 numberHeading("reference_peak", Tr::tr("Reference peaking factor"), 2),
                 numberHeading("reference_night", Tr::tr("Reference night use (l/client/h)"), 2),
                 numberHeading("reference_minimum", Tr::tr("Reference minimum (l/connection/day)"), 0)});
    for (const Dma& dma : summary.dmas) {
        const double perClient = dma.size.clients > 0 ? litresPerCubicMetre / dma.size.clients : blank;
        const double perConnection =
            dma.size.connections > 0 ? litresPerCubicMetre / dma.size.connections : blank;
        for (const Scenario& scenario : dma.scenarios)
            table.appendRow({dma.name, scenario.key, scenario.days, scenario.losses, scenario.meanUse,
                             scenario.instantPeak, scenario.dailyPeak, scenario.monthlyPeak,
                             24 * scenario.meanUse * perClient, 24 * scenario.meanUse * perConnection,
                             scenario.nightUse * perClient, scenario.nightUse * perConnection,
                             24 * scenario.losses * perClient, 24 * scenario.losses * perConnection,
                             referencePeak(dma.size.population), referenceNightUse, referenceMinimum});
    }
    return table;
}

Table patternsTable(const Summary& summary) {
    Table table("patterns", {dmaHeading(), scenarioHeading(), timeOfDayHeading(),
                             numberHeading("multiplier", Tr::tr("Multiplier"), 3), meanFlowHeading()});
    for (const Dma& dma : summary.dmas) {
        const QStringList times = timesOfDay(dma.series.slotsPerDay());
        for (const Scenario& scenario : dma.scenarios) {
            for (int slot = 0; slot < std::ssize(scenario.pattern); ++slot)
                table.appendRow(
                    {dma.name, scenario.key, times[slot], scenario.pattern[slot], scenario.meanDay[slot]});
        }
    }
    return table;
}

struct FlowTable {
    QString name;
    Table (*make)(const Summary&);
};

const std::vector<FlowTable> flowTables = {{"events", eventsTable},     {"summary", summaryTable},
                                           {"rejected", rejectedTable}, {"series", seriesTable},
                                           {"clean", cleanTable},       {"linkage", monthLinkageTable},
                                           {"months", monthsTable},     {"weekdays", weekdayLinkageTable},
                                           {"curves", curvesTable},     {"variables", variablesTable},
                                           {"patterns", patternsTable}};

} // namespace

double referencePeak(double population) {
    return population > 0 ? 2 + 70 / std::sqrt(population) : blank;
}

QStringList tableNames() {
    QStringList names;
    for (const FlowTable& table : flowTables)
        names << table.name;
    return names;
}

bool isPerReading(const QString& name) {
    return name == "series" || name == "clean";
}

Table resultTable(const Summary& summary, const QString& name) {
    return std::ranges::find(flowTables, name, &FlowTable::name)->make(summary);
}

} // namespace tapcast::flows
