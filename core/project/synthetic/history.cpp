#include "core/base/period.h"
#include "core/project/synthetic/parts.h"
#include "core/project/weather_tables.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <random>
#include <span>

namespace tapcast::synthetic {
namespace {

/// What is planted in one year.
struct PlantedYear {
    int year;
    double warmth;  ///< Of the summer, in °C above the usual.
    double wetness; ///< Its rain over the usual.
    double excess;  ///< Of PCC over its trend; unmeasured homes respond more and measured homes less.
    double peak;    ///< The peak week's lift.
    double covid;   ///< As the example's overlay has it.
};

// 2011, 2018 and 2022 are dry. 2014 is warm and dry, but its demand is not high. The base year is warm and
// wet.
constexpr std::array<PlantedYear, 16> planted = {{{2008, -0.5, 1.25, -0.003, 0, 0},
                                                  {2009, -0.2, 1.05, 0.001, 0, 0},
                                                  {2010, -0.4, 0.92, 0.003, 0, 0},
                                                  {2011, 0.7, 0.66, 0.032, 0, 0},
                                                  {2012, -1.1, 1.55, -0.006, 0, 0},
                                                  {2013, -0.3, 0.90, 0.004, 0, 0},
                                                  {2014, 0.3, 0.93, -0.002, 0.08, 0},
                                                  {2015, -0.7, 1.02, 0, 0.10, 0},
                                                  {2016, 0.0, 1.15, 0.002, 0.07, 0},
                                                  {2017, -0.1, 1.10, 0, 0.11, 0},
                                                  {2018, 1.4, 0.58, 0.055, 0.17, 0},
                                                  {2019, -0.1, 1.30, -0.002, 0.09, 0},
                                                  {2020, 0.0, 0.96, 0.002, 0.13, 0.03},
                                                  {2021, -0.3, 1.08, -0.003, 0.06, 0.03},
                                                  {2022, 1.2, 0.64, 0.045, 0.19, 0.025},
                                                  {baseYear, 0.8, 1.12, 0.015, 0.12, 0.02}}};
constexpr int firstDailyYear = 2014;
constexpr int newMethodYear = 2017;

/// The standard fixes this engine's numbers, though not those of its distributions.
class Noise {
public:
    explicit Noise(unsigned seed) : m_engine(seed) {}
    double within(double size) { return size * (m_engine() * 0x1p-31 - 1); }

private:
    std::mt19937 m_engine;
};

double rounded(double value, double perUnit) {
    return std::round(value * perUnit) / perUnit;
}

/// `response` scales the zone's reaction to weather. The base year is exactly as `zone` has it.
void addReturns(Table& returns, const Zone& zone, double response, Noise& noise) {
    for (const PlantedYear& year : planted) {
        const int ago = baseYear - year.year;
        const double homes = zone.homes / std::pow(1 + zone.homesGrowth, ago);
        const double metered = zone.metered - 0.012 * ago;
        const bool newMethod = year.year >= newMethodYear;
        const auto add = [&](const QString& status, double share, double occupancy, double pcc,
                             double reaction) {
            const auto lift = [&](const PlantedYear& each) {
                return (1 + response * reaction * each.excess) * (1 + each.covid);
            };
            const double then = pcc * (1 + 0.003 * ago) * (newMethod ? 1 : 0.97) * lift(year) /
                                lift(planted.back()) * (1 + noise.within(ago > 0 ? 0.003 : 0));
            const double count = std::round(homes * share);
            const double people = std::round(count * occupancy);
            returns.appendRow({zone.name, static_cast<double>(year.year), status, people, count,
                               std::round(people * then / 100) / 1e4,
                               QString(newMethod ? "revised" : "original")});
        };
        add("measured", metered, zone.measuredOccupancy, zone.measuredPcc, 0.75);
        add("unmeasured", 1 - metered, zone.unmeasuredOccupancy, zone.unmeasuredPcc, 1.2);
    }
}

Table weatherOf(Table weather) {
    constexpr std::array usualHighs = {12.9, 16.2, 19.1, 21.2, 20.7, 18.1, 14.1, 10.2, 7.6, 7.3, 7.9, 10.2};
    Noise noise(1);
    for (const PlantedYear& year : planted) {
        for (int month = 0; month < 12; ++month) {
            const bool summer = month < 6;
            const double high = usualHighs.at(month) + (summer ? year.warmth : 0) + noise.within(0.3);
            const double low = 0.7 * high - 3.6 + noise.within(0.3);
            const double rain = (summer ? 56 * year.wetness : 62) * (1 + noise.within(0.08));
            weather.appendRow({QString("Synthetic"),
                               Period{QDate(year.year, 4, 1).addMonths(month), true}.toNumber(),
                               rounded(high, 10), rounded(low, 10), blank, rounded(rain, 10)});
        }
    }
    return weather;
}

double householdDemand(const Zone& zone) {
    return zone.homes *
           (zone.metered * zone.measuredOccupancy * zone.measuredPcc +
            (1 - zone.metered) * zone.unmeasuredOccupancy * zone.unmeasuredPcc) /
           litresPerMegalitre;
}

/// A summer swell that carries the year's excess, and one hot spell on top of it.
void addDailyInput(Table& input, const QString& zone, double usualMlD, double response, Noise& noise) {
    using std::numbers::pi;
    for (const PlantedYear& year : std::span(planted).last(baseYear - firstDailyYear + 1)) {
        const QDate start(year.year, 4, 1);
        const double hottest = 100 + noise.within(25);
        const double level = usualMlD * (1 + 0.005 * (year.year - baseYear));
        for (int day = 0; day < start.daysTo(start.addYears(1)); ++day) {
            const double swell = std::max(std::sin(pi * day / 183), 0.0) * (0.05 + pi * year.excess);
            const double spell = year.peak * std::exp(-std::pow((day - hottest) / 7, 2));
            const double household = level * (1 + response * (swell + spell) + noise.within(0.015));
            const double leakage = usualMlD * (0.26 - 0.03 * std::sin(2 * pi * day / 365));
            const double business = usualMlD * (start.addDays(day).dayOfWeek() > 5 ? 0.24 : 0.31);
            input.appendRow({zone, Period{start.addDays(day)}.toNumber(),
                             rounded(household + leakage + business, 100), rounded(leakage, 100),
                             rounded(business, 100)});
        }
    }
}

void addBasins(Project& project, const std::vector<Zone>& zones) {
    Table basins = project.table(tables::climateBasins);
    for (const auto& [basin, median] : {std::pair("Upland", 0.008), {"Lowland", 0.012}}) {
        for (const auto& [percentile, ratio] :
             {std::pair(10.0, 0.45), {25, 0.7}, {50, 1}, {75, 1.35}, {90, 1.7}})
            basins.appendRow({QString(basin), percentile, rounded(median * ratio, 1e4),
                              rounded(2.6 * median * ratio, 1e4)});
    }
    Table coverage = project.table(tables::climateCoverage);
    coverage.appendRow({QString(), QString("Lowland"), 1.0});
    coverage.appendRow({zones.back().name, QString("Upland"), 0.8});
    coverage.appendRow({zones.back().name, QString("Lowland"), 0.2});
    project.setTable(basins);
    project.setTable(coverage);
}

} // namespace

void addHistory(Project& project, const std::vector<Zone>& zones) {
    constexpr std::array responses = {1.0, 0.85, 1.1, 1.25, 0.95, 0.8};
    constexpr size_t resort = 3; // Its peaks are sharper than the company's, so it has a series of its own.
    Table returns = project.table(tables::annualReturn);
    Noise noise(2);
    double companyMlD = 0;
    for (size_t index = 0; index < zones.size(); ++index) {
        addReturns(returns, zones[index], responses.at(index % responses.size()), noise);
        companyMlD += householdDemand(zones[index]);
    }
    Table input = project.table(tables::distributionInput);
    Noise dailyNoise(3);
    addDailyInput(input, {}, companyMlD, 1, dailyNoise);
    if (zones.size() > resort)
        addDailyInput(input, zones[resort].name, householdDemand(zones[resort]), 1.4, dailyNoise);
    project.setTable(returns);
    project.setTable(input);
    project.setTable(weatherOf(project.table(tables::weather)));
    addBasins(project, zones);
}

} // namespace tapcast::synthetic
