#include "core/studies/profiling/indexes.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast::profiling {
namespace {

Eligibility eligibilityOf(const Totals& totals, qsizetype area, const Options& options) {
    const double connections = totals.value("connections", area);
    const double domestic = totals.value("domestic_clients", area) / totals.value("clients", area);
    const double use = totals.value("volume", area) / totals.value("billed_clients", area) * 1000 / 365;
    Eligibility result;
    if (connections < options.fewestConnections || connections > options.mostConnections)
        result.obstacle = Tr::tr("%1 connections").arg(connections);
    else if (!(domestic > options.leastDomestic))
        result.obstacle = isBlank(domestic)
                              ? Tr::tr("no clients")
                              : Tr::tr("%1% domestic clients").arg(formatRounded(100 * domestic, 1));
    result.billingObstacle = result.obstacle;
    if (result.obstacle.isEmpty() && use >= options.highestUse)
        result.billingObstacle = Tr::tr("%1 l/client/day").arg(formatRounded(use, 0));
    return result;
}

void judgeEligibility(Indexes& indexes, const Options& options, Problems& problems) {
    QStringList ineligible;
    for (qsizetype area = 0; area < indexes.areas.size() && !options.allAreas; ++area) {
        const Eligibility& found = indexes.eligibility[area] = eligibilityOf(indexes.totals, area, options);
        if (!found.billingObstacle.isEmpty())
            ineligible << QString("%1 (%2)").arg(indexes.areas[area], found.billingObstacle);
    }
    if (!ineligible.empty())
        problems.note({}, Tr::tr("Not eligible for some or all factors: %1.").arg(someOf(ineligible)),
                      Tr::tr("The option all-areas uses them anyway."));
}

void evaluateDefinitions(Indexes& indexes, const SideTables& tables, Problems& problems) {
    const bool usersOwn = tables.definitions.columnCount() > 0;
    QStringList skipped;
    QStringList missing;
    for (const Definition& definition : indexes.definitions) {
        const QStringList lacking = definition.numerator.isEmpty() ? QStringList{Tr::tr("a numerator")}
                                                                   : definition.missingFrom(indexes.totals);
        // That a preset has no data matters only if the census that it needs was meant to be there.
        if (lacking.empty()) {
            indexes.list.push_back({definition.index, definition.kind, definition.evaluate(indexes.totals)});
        } else if (usersOwn || (definition.kind == indexKinds::social && !tables.census.isEmpty())) {
            skipped << definition.index;
            missing << lacking;
        }
    }
    missing.removeDuplicates();
    if (!skipped.empty())
        problems.warn(
            {},
            Tr::tr("These indexes were left out: %1. They need %2.").arg(someOf(skipped), someOf(missing)),
            Tr::tr("Edit the definitions to use the names in the totals table."));
}

void indexesFromRegister(const Table& data, const SideTables& tables, const Options& options,
                         Indexes& indexes, Problems& problems) {
    indexes.network = readNetwork(data, tables, problems);
    if (problems.hasErrors())
        return;
    indexes.areas = indexes.network.areas;
    indexes.eligibility.resize(indexes.areas.size());
    indexes.totals = Totals(indexes.areas.size());
    addNetworkTotals(indexes.network, options, indexes.totals);
    addPipeTotals(tables.pipes, indexes.areas, options, indexes.totals, problems);
    if (!tables.census.isEmpty()) {
        const std::vector<Shape> units = shapesOf(tables.units);
        placeConnections(indexes.network, units);
        indexes.weights = censusWeights(indexes.network, units, options.weighting, problems);
        addCensusTotals(tables.census, indexes.weights, indexes.totals, problems);
    }
    evaluateDefinitions(indexes, tables, problems);
    judgeEligibility(indexes, options, problems);
}

/// −1 if the rows are not named.
int areaColumn(const Table& data) {
    for (const Field& field : {dmaField(data), Field(data, {"name", "id", "code"})}) {
        // A column "area" of sizes is an index, if another column has the names.
        if (field.exists() && (field.index() == 0 || data.column(field.index()).isText()))
            return field.index();
    }
    static const QRegularExpression coded("(^|_)(id|code|no|nr|ref|number|name)\\.?$");
    return data.column(0).isText() || fieldKey(data.column(0).name()).contains(coded) ? 0 : -1;
}

void indexesAsGiven(const Table& data, const SideTables& tables, Indexes& indexes, Problems& problems) {
    for (const Table* table : {&tables.clients, &tables.census, &tables.pipes}) {
        if (!table->isEmpty())
            problems.warn(
                data.place(),
                Tr::tr("The %1 table was not used, as the data is a table of indexes.").arg(table->name()),
                Tr::tr("To work indexes out, give a register with a column \"connection\" as the data."));
    }
    const int names = areaColumn(data);
    if (names < 0)
        problems.note(
            data.place(),
            Tr::tr("No column names the areas, so they are numbered, and every column is an index."),
            Tr::tr("If one does, head it dma."));
    for (qsizetype row = 0; row < data.rowCount(); ++row) {
        const QString name = names < 0 ? QString::number(row + 1) : data.text(row, names);
        if (indexes.areas.contains(name))
            problems.error(data.place(row, data.column(names).name()), Tr::tr("This area is listed twice."),
                           Tr::tr("Keep one row for each area."), name);
        indexes.areas << name;
    }
    indexes.eligibility.resize(indexes.areas.size());
    indexes.list = numericColumns(data, {names}, problems);
    for (AreaValues& index : indexes.list) {
        const auto found = std::ranges::find(indexes.definitions, index.name, &Definition::index);
        index.kind = found == indexes.definitions.end() ? indexKinds::other : found->kind;
    }
    // A heading that matches a preset by chance must not split the user's own set.
    if (tables.definitions.columnCount() == 0 && indexes.kinds().contains(indexKinds::other)) {
        for (AreaValues& index : indexes.list)
            index.kind = indexKinds::other;
    }
}

} // namespace

QStringList Indexes::kinds() const {
    QStringList all;
    for (const AreaValues& index : list)
        all << index.kind;
    all.removeDuplicates();
    return all;
}

Indexes buildIndexes(const Table& data, const SideTables& tables, const Options& options,
                     Problems& problems) {
    Indexes indexes;
    indexes.definitions = tables.definitions.columnCount() > 0 ? readDefinitions(tables.definitions, problems)
                                                               : presetDefinitions(options);
    if (data.isEmpty())
        problems.error(data.place(), Tr::tr("There are no areas."),
                       Tr::tr("Give a row for each area and a column for each index."));
    else if (isRegister(data))
        indexesFromRegister(data, tables, options, indexes, problems);
    else
        indexesAsGiven(data, tables, indexes, problems);
    return indexes;
}

std::vector<AreaValues> numericColumns(const Table& table, const QList<int>& except, Problems& problems) {
    std::vector<AreaValues> columns;
    QStringList others;
    for (int index = 0; index < table.columnCount(); ++index) {
        const Column& column = table.column(index);
        if (except.contains(index))
            continue;
        if (column.type() == ColumnType::Number || column.type() == ColumnType::Year)
            columns.push_back({column.name(), {}, {column.numbers().begin(), column.numbers().end()}});
        else if (!column.isText() || !column.distinct().empty())
            others << column.name();
    }
    if (!others.empty())
        problems.warn(
            table.place(),
            Tr::tr("These columns are not all numbers, so they were left out: %1.").arg(someOf(others)),
            Tr::tr("If one of them should count, correct the cells that hold text."));
    return columns;
}

} // namespace tapcast::profiling
