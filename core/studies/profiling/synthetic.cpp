#include "core/studies/profiling/synthetic.h"

#include "core/base/shape.h"
#include "core/studies/profiling/definitions.h"

#include <algorithm>

namespace tapcast::profiling {
namespace {

using flows::SyntheticArea;
using flows::syntheticNoise;

constexpr double townStrip = 600; // m, each way.
constexpr int unitsPerArea = 3;

/// A census count as a share of another, which moves with the area's traits.
struct SyntheticCount {
    const char* name;
    double base;
    double share;
    double withAge = 0;
    double withWealth = 0;
};

// Bases are per household.
const std::vector<SyntheticCount> syntheticCounts = {{"AF", 1.2, 1},
                                                     {"AFRH", 1, 1},
                                                     {"ACRHARR", 1, 0.3, 0, -0.25},
                                                     {"AFV", 1.2, 0.08},
                                                     {"TTFC", 1, 1},
                                                     {"FCPME15", 1, 0.27, -0.25},
                                                     {"FCPMA65", 1, 0.3, 0.28},
                                                     {"FCD_0", 1, 0.84, 0, 0.04},
                                                     {"FCR1_2", 1, 0.5, 0.14},
                                                     {"FCR3_4", 1, 0.36, -0.15},
                                                     {"TTR", 2.4, 1},
                                                     {"HR65", 2.4, 0.08, 0.3},
                                                     {"MR65", 2.4, 0.1, 0.3},
                                                     {"IR_SAC", 2.4, 0.38, 0.15, -0.04},
                                                     {"IRQA_300", 2.4, 0.02, 0, 0.3},
                                                     {"IRQA_400", 2.4, 0.15, -0.05, 0.35},
                                                     {"IR_EP", 1.1, 1},
                                                     {"IR_ST", 1.1, 0.7, 0, 0.08}};

Table numberedTable(const QString& name, const QStringList& texts, const QStringList& numbers) {
    Table table(name, {});
    for (const QString& column : texts)
        table.addColumn(Column({column, ColumnType::Text}));
    for (const QString& column : numbers)
        table.addColumn(Column({column, ColumnType::Number}));
    return table;
}

void addConnections(const SyntheticArea& area, double west, stats::Random& random, SyntheticTown& town) {
    const double businesses = 0.05 * std::exp(0.35 * syntheticNoise(random));
    QString connection;
    for (int client = 0; client < area.clients; ++client) {
        if (client * area.connections() % area.clients < area.connections()) {
            connection = 'C' + QString::number(town.connections.rowCount() + 1);
            town.connections.appendRow({connection, area.name,
                                        std::round(west + townStrip * random.uniform()),
                                        std::round(townStrip * random.uniform()),
                                        std::round(8 + area.wealth + syntheticNoise(random))});
        }
        const double draw = random.uniform() / businesses;
        const QString type = draw > 1      ? "Household"
                             : draw > 0.3  ? "Commerce"
                             : draw > 0.15 ? "School"
                                           : "Public garden";
        const double litres = area.litresPerClient() * std::exp(0.5 * syntheticNoise(random) - 0.125);
        town.tables.clients.appendRow({connection, type, std::round(litres * 365 / 1000)});
    }
}

void addPipes(const SyntheticArea& area, stats::Random& random, Table& pipes) {
    const double girth = syntheticNoise(random);
    for (int pipe = 0; pipe < 60; ++pipe) {
        const double year = std::min(std::round(1980 - 13 * area.wear + 16 * syntheticNoise(random)), 2022.0);
        const double size = girth + 1.2 * syntheticNoise(random);
        pipes.appendRow({area.name,
                         year < 1955   ? "Cast iron"
                         : year < 1985 ? "Asbestos cement"
                                       : "PVC",
                         std::round(40 + 60 * random.uniform()), year,
                         size > 2.5   ? 400.0
                         : size > 0.8 ? 160.0
                                      : 90.0});
    }
}

void addCensusUnit(const QString& name, const SyntheticArea& area, stats::Random& random, Table& census) {
    std::vector<Cell> row = {name};
    for (const SyntheticCount& count : syntheticCounts) {
        const double leaning = count.withAge * area.age + count.withWealth * area.wealth;
        const double chance = count.share == 1 ? 0 : 0.12 * (1 - count.share) * syntheticNoise(random);
        row.emplace_back(std::round(count.base * area.clients / unitsPerArea *
                                    std::min(count.share * std::exp(leaning + chance), 1.0)));
    }
    census.appendRow(row);
}

/// Without the social presets that need other counts than these.
std::vector<Definition> presetsWithin(const QStringList& counts) {
    Totals known;
    for (const QString& count : counts)
        known[totalKey(count)];
    std::vector<Definition> presets = presetDefinitions({});
    std::erase_if(presets, [&](const Definition& preset) {
        return preset.kind == indexKinds::social && !preset.missingFrom(known).empty();
    });
    return presets;
}

} // namespace

SyntheticTown syntheticTown(const std::vector<SyntheticArea>& areas, std::uint64_t seed) {
    QStringList counts;
    for (const SyntheticCount& count : syntheticCounts)
        counts << count.name;
    SyntheticTown town{
        numberedTable("data", {"connection", "dma"}, {"x", "y", "length"}),
        {.clients = numberedTable("clients", {"connection", "type"}, {"volume"}),
         .census = numberedTable("census", {"unit"}, counts),
         .pipes = numberedTable("pipes", {"dma", "material"}, {"length", "year", "diameter"})}};
    stats::Random random(seed, 1000);
    std::vector<Shape> units;
    double west = 0;
    for (const SyntheticArea& area : areas) {
        addConnections(area, west, random, town);
        addPipes(area, random, town.tables.pipes);
        for (int unit = 1; unit <= unitsPerArea; ++unit) {
            const double from = units.empty() ? 0 : units.back().parts[0][0][1].x();
            const double to = west + townStrip * (unit + 0.25) / unitsPerArea;
            units.push_back({'U' + QString::number(units.size() + 1),
                             {{{{from, 0}, {to, 0}, {to, townStrip}, {from, townStrip}, {from, 0}}}}});
            addCensusUnit(units.back().name, area, random, town.tables.census);
        }
        west += townStrip;
    }
    town.tables.units = shapesTable(units, "units");
    town.tables.definitions = definitionsTable(presetsWithin(counts));
    return town;
}

} // namespace tapcast::profiling
