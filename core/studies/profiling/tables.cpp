#include "core/studies/profiling/tables.h"

#include "core/base/tr.h"

namespace tapcast::profiling {
namespace {

ColumnHeading kindHeading() {
    return textHeading("kind", Tr::tr("Kind"));
}

ColumnHeading indexHeading() {
    return textHeading("index", Tr::tr("Index"));
}

ColumnHeading kmoHeading() {
    return numberHeading("kmo", Tr::tr("KMO"), 3);
}

/// The tables about factors, filled a kind at a time.
struct FactorTables {
    static std::vector<ColumnHeading> roundHeadings(const ColumnHeading& last) {
        return {kindHeading(),
                numberHeading("round", Tr::tr("Round"), 0),
                numberHeading("areas", Tr::tr("Areas"), 0),
                numberHeading("indexes", Tr::tr("Indexes"), 0),
                numberHeading("factors", Tr::tr("Factors"), 0),
                numberHeading("explained", Tr::tr("Variance explained"), 3),
                kmoHeading(),
                last};
    }

    Table loadings{"loadings",
                   {indexHeading(), numberHeading("factor", Tr::tr("Factor"), 0),
                    numberHeading("loading", Tr::tr("Loading"), 3), kindHeading()}};
    Table adequacy{"adequacy", roundHeadings(numberHeading("adequate", Tr::tr("Adequate"), 0))};
    Table rounds{"rounds", roundHeadings(textHeading("dropped", Tr::tr("Then dropped")))};
    Table variance{"variance",
                   {kindHeading(), numberHeading("factor", Tr::tr("Factor"), 0),
                    numberHeading("eigenvalue", Tr::tr("Eigenvalue"), 3),
                    numberHeading("explained", Tr::tr("Variance explained, rotated"), 3)}};
    Table communalities{"communalities",
                        {indexHeading(), kindHeading(),
                         numberHeading("communality", Tr::tr("Communality"), 3), kmoHeading(),
                         textHeading("left_out", Tr::tr("Left out because"))}};

    void addRounds(const Factors& factors) {
        for (const Round& round : factors.rounds) {
            std::vector<Cell> row = {factors.kind,
                                     countCell(&round - factors.rounds.data() + 1),
                                     countCell(factors.areas.size()),
                                     countCell(round.indexes.size()),
                                     countCell(round.components.loadings.size()),
                                     round.explained(),
                                     round.components.kmo,
                                     round.dropped.join(", ")};
            rounds.appendRow(row);
            row.back() = 1.0 * factors.adequate;
            if (&round == &factors.rounds.back())
                adequacy.appendRow(row);
        }
    }

    void addLastRound(const QString& kind, const Round& round) {
        const stats::PrincipalComponents& found = round.components;
        for (qsizetype index = 0; index < round.indexes.size(); ++index) {
            double communality = 0;
            for (size_t factor = 0; factor < found.loadings.size(); ++factor) {
                loadings.appendRow(
                    {round.indexes[index], countCell(factor + 1), found.loadings[factor][index], kind});
                communality += std::pow(found.loadings[factor][index], 2);
            }
            communalities.appendRow({round.indexes[index], kind, communality, found.adequacy[index]});
            variance.appendRow({kind, countCell(index + 1), found.eigenvalues[index],
                                index < std::ssize(found.explained) ? found.explained[index] : blank});
        }
    }
};

Table eligibilityTable(const Indexes& indexes) {
    Table table("eligibility", {dmaHeading(), numberHeading("eligible", Tr::tr("Eligible"), 0),
                                numberHeading("eligible_billing", Tr::tr("For billing indexes"), 0),
                                textHeading("reason", Tr::tr("Why not"))});
    for (qsizetype area = 0; area < indexes.areas.size(); ++area) {
        const Eligibility& found = indexes.eligibility[area];
        table.appendRow({indexes.areas[area], 1.0 * found.obstacle.isEmpty(),
                         1.0 * found.billingObstacle.isEmpty(), found.billingObstacle});
    }
    return table;
}

} // namespace

Table byAreaTable(const QString& name, const QStringList& areas, const std::vector<AreaValues>& columns) {
    Table table(name, {dmaHeading()});
    for (const QString& area : areas)
        table.appendRow({area});
    for (const AreaValues& column : columns) {
        QString heading = column.name;
        while (table.indexOf(heading) >= 0)
            heading += '_';
        table.addColumn(
            {numberHeading(heading, {}, 2), QList<double>(column.values.begin(), column.values.end())});
    }
    return table;
}

std::vector<Table> factorTables(const Summary& summary) {
    FactorTables tables;
    for (const Factors& factors : summary.kinds) {
        tables.addRounds(factors);
        if (!factors.rounds.empty())
            tables.addLastRound(factors.kind, factors.rounds.back());
        for (const auto& [index, reason] : factors.leftOut)
            tables.communalities.appendRow({index, factors.kind, blank, blank, reason});
    }
    return {tables.loadings,      tables.adequacy,
            tables.rounds,        tables.variance,
            tables.communalities, byAreaTable("scores", summary.indexes.areas, summary.scores)};
}

std::vector<Table> indexTables(const Indexes& indexes) {
    std::vector<AreaValues> totals;
    for (auto total = indexes.totals.all().begin(); total != indexes.totals.all().end(); ++total)
        totals.push_back({total.key(), {}, total.value()});
    Table weights("weights", {textHeading("unit", Tr::tr("Census unit")), dmaHeading(),
                              numberHeading("weight", Tr::tr("Weight"), 4)});
    for (const Weight& weight : indexes.weights)
        weights.appendRow({weight.unit, indexes.areas[weight.area], weight.share});
    Table categories("categories", {textHeading("type", Tr::tr("Client type")),
                                    textHeading("category", Tr::tr("Category"))});
    for (const auto& [type, category] : indexes.network.clientTypes)
        categories.appendRow({type, categoryKeys[static_cast<int>(category)]});
    return {byAreaTable("indexes", indexes.areas, indexes.list),
            eligibilityTable(indexes),
            definitionsTable(indexes.definitions),
            byAreaTable("totals", indexes.areas, totals),
            weights,
            categories};
}

std::vector<Table> resultTables(const Summary& summary) {
    std::vector<Table> all;
    for (const std::vector<Table>& part :
         {factorTables(summary), indexTables(summary.indexes), relationTables(summary), groupTables(summary)})
        all.insert(all.end(), part.begin(), part.end());
    return all;
}

QStringList tableNames() {
    QStringList names;
    for (const Table& table : resultTables({}))
        names << table.name();
    return names;
}

} // namespace tapcast::profiling
