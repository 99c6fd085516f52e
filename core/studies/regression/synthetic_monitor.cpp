#include "core/studies/regression/synthetic_monitor.h"

#include "core/base/period.h"
#include "core/base/plain_word.h"
#include "core/stats/distribution.h"
#include "core/stats/random.h"
#include "core/studies/regression/coefficients.h"
#include "core/studies/regression/columns.h"
#include "core/studies/regression/meter_coefficient.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

struct HouseType {
    QString name;
    double share = 0;
    double rateableValue = 0;
    double summerSwing = 0; ///< Summer use is this much above the year's, and winter's as much below.
};

const std::array<HouseType, 5> houseTypes = {{{"detached", 0.17, 404, 0.09},
                                              {"semi-detached", 0.29, 295, 0.06},
                                              {"terraced", 0.31, 255, 0.04},
                                              {"flat", 0.12, 258, 0.01},
                                              {"flat block", 0.11, 226, 0.01}}};
constexpr int yearsPerSurvey = 3;

double scatter(stats::Random& random, double logSd) {
    return std::exp(logSd * stats::normalScore(random.uniform()) - logSd * logSd / 2);
}

double countOf(stats::Random& random, int most, double chance) {
    double count = 0;
    for (int trial = 0; trial < most; ++trial)
        count += random.uniform() < chance ? 1 : 0;
    return count;
}

double publishedUse(const QHash<QString, double>& means) {
    static const Coefficients published = publishedCoefficients();
    double use = 0;
    for (const Coefficient& term : published.terms)
        use += term.estimate * (term.driver == drivers::intercept ? 1 : means.value(term.driver));
    return use;
}

void addProperty(Table& homes, int index, const SyntheticOptions& options) {
    stats::Random random(options.seed, index);
    double pick = random.uniform();
    const HouseType& type =
        *std::find_if(houseTypes.begin(), houseTypes.end() - 1,
                      [&pick](const HouseType& each) { return (pick -= each.share) < 0; });
    const bool flagged = random.uniform() < 0.12;
    const double value = std::max(80.0, std::round(type.rateableValue * scatter(random, 0.3)));
    const bool valueKnown = random.below(7) != 0;
    const double habit = scatter(random, 0.25);
    const double showers = 1 + countOf(random, 2, 0.2);
    const QString butt = random.uniform() < 0.3 ? "yes" : "no";
    const auto meteredFrom = static_cast<int>(random.below(4 * options.years)) - options.years / 3;
    double adults = 0;
    double children = 0;
    for (int year = 0; year < options.years; ++year) {
        if (year == 0 || (year % yearsPerSurvey == 0 && random.uniform() < 0.4)) {
            adults = 1 + countOf(random, 4, 0.24);
            children = random.uniform() < 0.32 ? 1 + countOf(random, 3, 0.25) : 0;
        }
        const double expected = publishedUse({{drivers::adults, adults},
                                              {drivers::children, children},
                                              {"rateable_value", value},
                                              {(flagged ? "flagged_" : "") + plainWord(type.name), 1}});
        const double phc = (expected - (year >= meteredFrom ? MeterCurve<double>().constant : 0)) * habit *
                           scatter(random, 0.2);
        const double swing = type.summerSwing + 0.1 * (random.uniform() - 0.5);
        const auto rounded = [](double litres) { return std::round(10 * litres) / 10; };
        const int survey = year / yearsPerSurvey + 1;
        homes.appendRow({QString("P%1").arg(index + 1, 5, 10, QChar('0')), countCell(survey),
                         countCell(options.firstYear + year), year >= meteredFrom ? "measured" : "unmeasured",
                         rounded(phc), rounded(phc * (1 + swing)), rounded(phc * (1 - swing)), adults,
                         children, year == options.years / 2 ? 0 : showers, butt,
                         options.zones[index % options.zones.size()], type.name, flagged ? "yes" : "no",
                         valueKnown ? value : blank});
    }
}

double firstDayOf(double year) {
    return Period{QDate(static_cast<int>(year), 4, 1)}.toNumber();
}

Table columnsOf(const Table& homes, const QString& name, const QStringList& columns,
                const QList<qsizetype>& rows) {
    Table table(name, {});
    for (const QString& column : columns)
        table.addColumn(homes.column(column).selected(rows));
    return table;
}

Table dailyReadings(const Table& homes, std::uint64_t seed) {
    const QStringList flagNames = {"",          "leakage", "empty", "meter check", "meter check; leakage",
                                   "time error"};
    constexpr std::array distortions = {1.0, 3.0, 0.03, 0.9, 4.0, 0.2};
    constexpr double summerDays = 183;
    const Column& property = homes.column("property");
    QList<int> properties;
    QList<double> days;
    QList<double> litres;
    QList<int> flags;
    stats::Random random(seed, ~std::uint64_t());
    for (qsizetype row = 0; row < homes.rowCount(); ++row) {
        const double year = homes.column("year").number(row);
        const std::array use = {homes.column("phc_summer").number(row),
                                homes.column("phc_winter").number(row)};
        const double first = firstDayOf(year);
        const int length = static_cast<int>(firstDayOf(year + 1) - first);
        for (int day = 0; day < length; ++day) {
            const size_t flag = random.uniform() < 0.1 ? 1 + random.below(distortions.size() - 1) : 0;
            properties << property.code(row);
            days << first + day;
            litres << std::round(use[day < summerDays ? 0 : 1] * (0.5 + random.uniform()) *
                                 distortions[flag]);
            flags << static_cast<int>(flag);
        }
    }
    Table readings("data", {});
    readings.addColumn(Column(property.heading(), properties, property.levels()));
    readings.addColumn(Column({"date", ColumnType::Date}, days));
    readings.addColumn(Column(numberHeading("litres", {}), litres));
    readings.addColumn(Column(textHeading("flags", {}), flags, flagNames));
    return readings;
}

/// A corner of a grid, nudged so that the map does not look like a spreadsheet.
QPointF cornerAt(int across, int down) {
    stats::Random random(across, down);
    return {1000 * (across + 0.6 * random.uniform()), 1000 * (down + 0.6 * random.uniform())};
}

void addSubzone(SyntheticSubzones& all, int zone, int place, const SyntheticOptions& options) {
    const int across = zone % 3 * 8 + place % 8;
    const int down = zone / 3 * 5 + place / 8;
    const QString name = options.zones[zone] + ' ' + QString::number(place + 1);
    all.shapes.push_back(
        {name,
         {{{cornerAt(across, down), cornerAt(across + 1, down), cornerAt(across + 1, down + 1),
            cornerAt(across, down + 1), cornerAt(across, down)}}}});
    stats::Random random(options.seed, 1000 * across + down);
    const double homes = 2000 + 6000 * random.uniform();
    const double penetration = 0.2 + 0.65 * random.uniform();
    const double patch = 1 + 0.12 * std::exp(-(std::pow(across - 11, 2) + std::pow(down - 4, 2)) / 6);
    for (const bool measured : {false, true}) {
        QHash<QString, double> means = {{drivers::adults, (measured ? 1.8 : 2.1) * scatter(random, 0.06)},
                                        {drivers::children, (measured ? 0.4 : 0.6) * scatter(random, 0.15)},
                                        {"rateable_value", 285 * scatter(random, 0.1)}};
        for (const HouseType& type : houseTypes)
            means[plainWord(type.name)] = type.share * scatter(random, 0.08);
        for (double& mean : means)
            mean = std::round(1000 * mean) / 1000;
        const double use = publishedUse(means) - (measured ? heldCoefficient({}, penetration) : 0);
        std::vector<Cell> cells = {name, options.zones[zone], measured ? "measured" : "unmeasured",
                                   std::round(homes * (measured ? penetration : 1 - penetration)),
                                   std::round(use * (1.08 + 0.02 * zone) * patch * scatter(random, 0.03))};
        while (std::ssize(cells) < all.table.columnCount())
            cells.emplace_back(means.value(all.table.column(static_cast<int>(cells.size())).name()));
        all.table.appendRow(cells);
    }
}

} // namespace

Table syntheticHomes(const SyntheticOptions& options) {
    Table homes("data", {textHeading("property", {}),
                         numberHeading("survey", {}),
                         {"year", ColumnType::Year},
                         textHeading("status", {})});
    for (const char* name : {"phc", "phc_summer", "phc_winter", "adults", "children", "showers"})
        homes.addColumn(Column(numberHeading(name, {})));
    for (const char* name : {"water_butt", "zone", "type", "flagged"})
        homes.addColumn(Column(textHeading(name, {})));
    homes.addColumn(Column(numberHeading("rateable_value", {})));
    for (int index = 0; index < options.properties; ++index)
        addProperty(homes, index, options);
    return homes;
}

Monitor syntheticMonitor(const SyntheticOptions& options) {
    const Table homes = syntheticHomes(options);
    const Column& years = homes.column("year");
    const Column& status = homes.column("status");
    QList<qsizetype> surveyRows;
    QList<qsizetype> propertyRows;
    QList<double> from;
    QList<double> to;
    QList<double> metered;
    for (qsizetype row = 0; row < homes.rowCount(); ++row) {
        const double year = years.number(row);
        if (row % options.years == 0) {
            propertyRows << row;
            metered << blank;
        }
        if (row % options.years % yearsPerSurvey == 0) {
            surveyRows << row;
            from << firstDayOf(year) + static_cast<double>(row % 20);
            to << firstDayOf(year + yearsPerSurvey) - 1;
        }
        if (status.text(row) == "measured" && isBlank(metered.back()))
            metered.back() = firstDayOf(year);
    }
    Monitor monitor{dailyReadings(homes, options.seed),
                    columnsOf(homes, "surveys",
                              {"property", "survey", "adults", "children", "showers", "water_butt"},
                              surveyRows),
                    columnsOf(homes, "properties", {"property", "zone", "type", "flagged", "rateable_value"},
                              propertyRows)};
    monitor.surveys.addColumn(Column({"valid_from", ColumnType::Date}, from));
    monitor.surveys.addColumn(Column({"valid_to", ColumnType::Date}, to));
    monitor.properties.addColumn(Column({"meter_date", ColumnType::Date}, metered));
    return monitor;
}

SyntheticSubzones syntheticSubzones(const SyntheticOptions& options) {
    SyntheticSubzones all{
        Table("subzones", {textHeading("subzone", {}), textHeading("zone", {}), textHeading("status", {})})};
    for (const char* name : {"properties", "phc", "adults", "children", "semi_detached", "terraced", "flat",
                             "flat_block", "rateable_value"})
        all.table.addColumn(Column(numberHeading(name, {})));
    for (int zone = 0; zone < options.zones.size(); ++zone) {
        for (int place = 0; place < 40; ++place)
            addSubzone(all, zone, place, options);
    }
    return all;
}

} // namespace tapcast::regression
