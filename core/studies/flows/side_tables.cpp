#include "core/studies/flows/side_tables.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/fields.h"

#include <algorithm>

namespace tapcast::flows {
namespace {

using Facts = std::vector<DmaFacts>;

void refuseCell(const Field& field, qsizetype row, const QString& wanted, Problems& problems) {
    problems.error(field.place(row), Tr::tr("This cannot be used."), Tr::tr("Give %1.").arg(wanted),
                   field.text(row));
}

std::optional<Seconds> timeIn(const Field& field, qsizetype row, Problems& problems) {
    const double time = field.time(row);
    if (!isBlank(time))
        return std::llround(time);
    refuseCell(field, row, Tr::tr("a date, or a date and time"), problems);
    return std::nullopt;
}

/// Calls `use` for each row that names a DMA with flows, and notes the names that do not.
void forEachDmaRow(const Table& table, Facts& facts, Problems& problems,
                   const std::function<void(qsizetype, DmaFacts&)>& use) {
    const Field dma = dmaField(table);
    if (!dma.require(problems))
        return;
    QStringList unknown;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto found = std::ranges::find(facts, dma.text(row), &DmaFacts::name);
        if (found != facts.end())
            use(row, *found);
        else
            unknown << '"' + dma.text(row) + '"';
    }
    unknown.removeDuplicates();
    if (!unknown.empty())
        problems.warn(
            table.place(),
            Tr::tr("The %1 table names DMAs that have no flows: %2.").arg(table.name(), someOf(unknown)),
            Tr::tr("Check that they are spelt as in the flows."));
}

Facts defineDmas(const QStringList& meters, const Table& table, Problems& problems) {
    const Field dma = dmaField(table);
    const Field meter(table, {"meter"});
    const Field sign(table, {"sign", "direction", "factor", "multiplier"});
    static const QHash<QString, double> directions = {{"in", 1},   {"inlet", 1},   {"import", 1},
                                                      {"out", -1}, {"outlet", -1}, {"export", -1}};
    if (!sign.exists() && table.columnCount() > 2)
        problems.warn(table.place(), Tr::tr("No column is headed sign, so every meter is taken as an inlet."),
                      Tr::tr("Give one of its columns that heading."));
    Facts facts;
    QStringList alone = meters;
    const bool usable = dma.require(problems) && meter.require(problems);
    for (qsizetype row = 0; usable && row < table.rowCount(); ++row) {
        const double factor =
            sign.text(row).isEmpty() ? 1 : directions.value(sign.text(row).toLower(), sign.number(row));
        if (std::abs(factor) != 1)
            refuseCell(sign, row, Tr::tr("1 for an inlet or -1 for an outlet"), problems);
        if (dma.text(row).isEmpty())
            refuseCell(dma, row, Tr::tr("the DMA's name"), problems);
        if (!meters.contains(meter.text(row)))
            problems.warn(meter.place(row), Tr::tr("There are no flows for this meter."),
                          suggest(meter.text(row), meters), meter.text(row));
        auto found = std::ranges::find(facts, dma.text(row), &DmaFacts::name);
        if (found == facts.end())
            found = facts.insert(found, {dma.text(row)});
        if (std::ranges::any_of(found->meters,
                                [&](const auto& known) { return known.first == meter.text(row); }))
            refuseCell(meter, row, Tr::tr("each meter once for a DMA"), problems);
        found->meters.emplace_back(meter.text(row), factor);
        alone.removeOne(meter.text(row));
        alone.removeOne(dma.text(row));
    }
    for (const QString& name : std::as_const(alone))
        facts.push_back({name, {{name, 1}}});
    return facts;
}

void addAreaSizes(const Table& table, Facts& facts, Problems& problems) {
    const Field clients(table, {"clients", "customers", "users", "properties"});
    const Field connections(table, {"connections", "service_connections"});
    const Field population(table, {"population", "people", "inhabitants"});
    if (!connections.exists() && !population.exists())
        clients.require(problems);
    for (const Field* field : {&clients, &connections, &population})
        field->requireAmounts({"units", "number", "no.", "n"}, problems);
    QStringList seen;
    forEachDmaRow(table, facts, problems, [&](qsizetype row, DmaFacts& dma) {
        if (seen.contains(dma.name))
            problems.error(dmaField(table).place(row), Tr::tr("This area is listed twice."),
                           Tr::tr("Keep one row for each area."), dma.name);
        seen << dma.name;
        dma.size = {clients.number(row), connections.number(row), population.number(row)};
    });
}

void addWorkOrders(const Table& table, Facts& facts, Problems& problems) {
    const Field start(table, {"start", "date", "time", "raised"});
    const Field end(table, {"end", "completed", "closed"});
    const Field description(table, {"description", "work_order", "order", "note"});
    if (!start.require(problems))
        return;
    const auto add = [&](qsizetype row, DmaFacts& dma) {
        const std::optional<Seconds> from = timeIn(start, row, problems);
        const std::optional<Seconds> to = end.text(row).isEmpty() ? from : timeIn(end, row, problems);
        const QString text = description.text(row).isEmpty() ? start.text(row) : description.text(row);
        if (from && to) // A bare date runs to the end of its day.
            dma.workOrders.push_back({*from, *to % day == 0 ? *to + day : *to, text});
    };
    if (dmaField(table).exists())
        return forEachDmaRow(table, facts, problems, add);
    if (facts.size() > 1 && !table.isEmpty())
        problems.warn(table.place(),
                      Tr::tr("No column is headed dma, so each work order is listed for every DMA."),
                      Tr::tr("Give one of its columns that heading."));
    for (DmaFacts& dma : facts) {
        for (qsizetype row = 0; row < table.rowCount(); ++row)
            add(row, dma);
    }
}

void addDecisions(const Table& table, Facts& facts, Problems& problems) {
    const Field start(table, {"start"});
    const Field action(table, {"action", "decision"});
    if (!start.require(problems) || !action.require(problems))
        return;
    forEachDmaRow(table, facts, problems, [&](qsizetype row, DmaFacts& dma) {
        const QString word = action.text(row).toLower();
        const Action chosen = word == keyOf(Action::Remove) ? Action::Remove : Action::Keep;
        if (word.isEmpty() || word == keyOf(Action::Review))
            return;
        if (word != keyOf(chosen))
            refuseCell(action, row, Tr::tr("keep or remove"), problems);
        else if (const std::optional<Seconds> time = timeIn(start, row, problems))
            dma.decisions[*time] = chosen;
    });
}

void addSeasonChoices(const Table& table, Facts& facts, Problems& problems) {
    const Field month(table, {"month"});
    const Field season(table, {"season"});
    if (!month.require(problems) || !season.require(problems))
        return;
    forEachDmaRow(table, facts, problems, [&](qsizetype row, DmaFacts& dma) {
        const double number = month.number(row);
        if (!(number >= 1 && number <= 12) || number != std::floor(number))
            return refuseCell(month, row, Tr::tr("a month from 1 to 12"), problems);
        for (const Season choice : {Season::Winter, Season::Summer, Season::Neither}) {
            if (season.text(row).toLower() == keyOf(choice)) {
                dma.seasons.months[static_cast<int>(number) - 1] = choice;
                return;
            }
        }
        refuseCell(season, row, Tr::tr("winter, summer or neither"), problems);
    });
}

void addCuts(const Table& table, Facts& facts, Problems& problems) {
    const Field height(table, {"height", "cut"});
    if (!height.require(problems) || !height.requireNumbers(problems))
        return;
    forEachDmaRow(table, facts, problems, [&](qsizetype row, DmaFacts& dma) {
        if (!isBlank(height.number(row)))
            dma.seasons.cut = height.number(row);
    });
}

} // namespace

std::vector<DmaFacts> gatherFacts(const QStringList& meters, const SideTables& tables, Problems& problems) {
    Facts facts = defineDmas(meters, tables.meters, problems);
    addAreaSizes(tables.areas, facts, problems);
    addWorkOrders(tables.workOrders, facts, problems);
    addDecisions(tables.decisions, facts, problems);
    addSeasonChoices(tables.seasons, facts, problems);
    addCuts(tables.cuts, facts, problems);
    return facts;
}

QSet<int> holidaysOf(const Table& table, Problems& problems) {
    const Field date(table, {"date"});
    QSet<int> days;
    for (qsizetype row = 0; row < table.rowCount() && date.require(problems); ++row) {
        if (const std::optional<Seconds> time = timeIn(date, row, problems))
            days << static_cast<int>(floorDivide(*time, day));
    }
    return days;
}

} // namespace tapcast::flows
