#include "core/studies/panel/synthetic.h"

#include "core/stats/random.h"
#include "core/studies/panel/response.h"

#include <numbers>

namespace tapcast::panel {
namespace {

using namespace econometric;

constexpr int lastSyntheticQuarter = 4 * 2024;
constexpr int warmUpQuarters = 8;

/// Near enough normal, by arithmetic that is the same everywhere.
double bellNoise(stats::Random& random) {
    return (random.uniform() + random.uniform() + random.uniform() - 1.5) * 2;
}

ColumnHeading plainNumber(const char* name) {
    return {name, ColumnType::Number};
}

/// A hot climate, with spells of heat and of drought. Each row starts with `leading`.
void addSyntheticDays(Table& table, const std::vector<Cell>& leading, int start, int end, double warming,
                      double wetness, stats::Random random) {
    const auto tenths = [](double value) { return std::round(10 * value) / 10; };
    double spell = 0;
    double season = 0;
    for (int day = start; day < end; ++day) {
        const double summer = -std::cos(2 * std::numbers::pi * (day - 20) / 365.25);
        spell = 0.7 * spell + 2.6 * bellNoise(random);
        season = 0.99 * season + 0.16 * bellNoise(random);
        const double high = 23 + 8 * summer + spell + season + warming;
        const bool wet = random.uniform() < wetness * (0.3 - 0.08 * summer - 0.04 * season);
        const double rain = wet ? -7 * std::log(random.uniform()) : 0;
        const double evaporation = std::max(0.2 * high - 0.8 - 0.4 * season + 0.8 * bellNoise(random), 0.0);
        std::vector<Cell> row = leading;
        row.insert(row.end(), {countCell(day), tenths(high), tenths(rain), tenths(evaporation)});
        table.appendRow(row);
    }
}

SideTables syntheticSurroundings(const SyntheticOptions& options) {
    std::vector<ColumnHeading> headings = {
        {"date", ColumnType::Date}, plainNumber("tmax"), plainNumber("rain"), plainNumber("evaporation")};
    SideTables tables{.weather = Table("weather", headings)};
    addSyntheticDays(tables.weather, {}, dayOf({1994, 7, 1}), dayOf({2024, 7, 1}), 0, 1,
                     stats::Random(options.seed, 1));
    headings.insert(headings.begin(), {"member"});
    if (options.members > 0)
        tables.climate = Table("climate", headings);
    for (int member = 0; member < options.members; ++member)
        addSyntheticDays(tables.climate, {QString("Synthetic %1").arg(member + 1, 2, 10, QChar('0'))},
                         dayOf({2030, 1, 1}), dayOf({2036, 1, 1}), 0.5 + 0.09 * (member * 5 % 12),
                         1.1 - 0.025 * (member * 7 % 12), stats::Random(options.seed, 100 + member));

    tables.prices = Table("prices", {{"date", ColumnType::Date}, plainNumber("price")});
    constexpr std::array prices = {2.0, 2.35, 2.2, 1.8, 2.1, 1.9, 2.4, 2.05, 2.3};
    for (int step = 0; 3 * step < options.quarters + warmUpQuarters + 6; ++step)
        tables.prices.appendRow({countCell(firstDayOfQuarter(lastSyntheticQuarter - 3 * step - 3)),
                                 prices.at(step % prices.size())});

    tables.rules = Table("rules", {{"segment"}, {"dwelling_type"}, {"lot_size"}});
    tables.rules.appendRow({QString("Houses, small lots"), QString("single"), QString("<=508")});
    tables.rules.appendRow({QString("Houses, large lots"), QString("single"), QString(">508")});
    tables.rules.appendRow({QString("Flats"), QString("flats")});
    tables.properties = Table("properties", {{"property"},
                                             {"zone"},
                                             {"group"},
                                             {"dwelling_type"},
                                             {"standard"},
                                             {"recycled"},
                                             {"tenure"},
                                             plainNumber("lot_size"),
                                             plainNumber("units")});
    return tables;
}

} // namespace

SyntheticReads syntheticReads(const SyntheticOptions& options) {
    SyntheticReads made{Table("data", {{"property"},
                                       {"start", ColumnType::Date},
                                       {"end", ColumnType::Date},
                                       plainNumber("volume (m3)")}),
                        syntheticSurroundings(options)};
    Problems none;
    const Weather weather = weatherOf(made.tables.weather, {}, true, none);
    const Prices prices(made.tables.prices, none);
    const int first = lastSyntheticQuarter - options.quarters + 1;
    const double meanPrice =
        prices.over(firstDayOfQuarter(first - 1), firstDayOfQuarter(lastSyntheticQuarter));
    std::map<std::pair<int, int>, double> weatherOfSpan; // In °C's worth of use.
    for (int property = 0; property < options.properties; ++property) {
        stats::Random random(options.seed, 1000 + property);
        const bool house = property / options.zones.size() % 3 != 0;
        const PlantedResponse& planted = house ? options.houses : options.flats;
        const QString name = QString("P%1").arg(property + 1, 6, 10, QChar('0'));
        const double lot = std::round(200 + 620 * random.uniform());
        made.tables.properties.appendRow(
            {name, options.zones[property % options.zones.size()], QString(house ? "houses" : "flats"),
             QString(house ? "single" : "flats"), QString(random.uniform() < 0.3 ? "post" : "pre"),
             QString("no"), QString(random.uniform() < 0.3 ? "tenant" : "owner"), house ? lot : blank,
             house ? 1.0 : 12.0});
        const double keep = 1 - planted.persistence;
        const PriceResponse price(planted.persistence, planted.rise * keep / meanPrice,
                                  planted.fall * keep / meanPrice);
        const double level =
            std::log(planted.litres) - 0.07 + 0.35 * bellNoise(random) + (house ? (lot - 510) / 3000 : 0);
        const auto round = static_cast<int>(random.below(64)) - 32;
        double logUse = level;
        int start = firstDayOfQuarter(first - warmUpQuarters) + round;
        for (int quarter = first - warmUpQuarters; quarter <= lastSyntheticQuarter; ++quarter) {
            const int end = firstDayOfQuarter(quarter + 1) + round + static_cast<int>(random.below(5)) - 2;
            const auto [span, added] = weatherOfSpan.try_emplace({start, end});
            if (added) {
                const SpanDrivers drivers = spanDrivers(start, end, weather, 0);
                span->second = 3 * drivers[0] + 9 * drivers[1] + 4 * drivers[2] - 4 +
                               drivers[seasonCount + Warmth] - 0.8 * drivers[seasonCount + Rain];
            }
            logUse = planted.persistence * logUse + keep * level + planted.warmth * span->second +
                     price.push(prices.inQuarter(quarter - 1), prices.inQuarter(quarter - 2)) -
                     price.push(meanPrice, meanPrice) + 0.1 * bellNoise(random);
            // One read in 200 is lost, and as many are of an empty home.
            const double fate = random.uniform();
            if (quarter >= first && fate > 0.005)
                made.reads.appendRow(
                    {name, countCell(start), countCell(end),
                     fate < 0.01 ? 0 : std::round(std::exp(logUse) * (end - start) / 10) / 100});
            start = end;
        }
    }
    return made;
}

} // namespace tapcast::panel
