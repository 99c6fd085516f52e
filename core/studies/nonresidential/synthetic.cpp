#include "core/stats/random.h"
#include "core/studies/nonresidential/analysis.h"

#include <numbers>

namespace tapcast::nonresidential {

Table syntheticUse(const QStringList& zones, const std::vector<double>& sizes, const SideTables& tables) {
    using namespace econometric;
    struct Planted {
        QString segment;
        double share;
        double litres;
        double swing;  ///< Of the seasonal factor.
        double warmth; ///< A share of the level for each °C.
    };
    const std::array planted = {Planted{"commercial", 0.7, 1100, 0.08, 0.012},
                                Planted{"industrial", 0.2, 2600, 0.03, 0.002},
                                Planted{"agricultural", 0.1, 1900, 0.35, 0.04}};
    constexpr int endMonth = 12 * 2024 + 3;
    Problems none;
    const Weather weather = weatherOf(tables.weather, {}, false, none);
    const Prices prices(tables.prices, none);
    const double lastPrice = prices.over(firstDayOfMonth(endMonth - 12), firstDayOfMonth(endMonth));
    Table table("data", {{"zone"},
                         {"segment"},
                         {"month", ColumnType::Date},
                         {"properties", ColumnType::Number},
                         {"volume (m3)", ColumnType::Number}});
    stats::Random random(9);
    for (qsizetype zone = 0; zone < zones.size(); ++zone) {
        for (const Planted& kind : planted) {
            for (int month = endMonth - 96; month < endMonth; ++month) {
                const int start = firstDayOfMonth(month);
                const int end = firstDayOfMonth(month + 1);
                const double warmth =
                    weather.stations.empty() ? 0 : weather.stations.front().over(start, end)[Warmth];
                const double change = prices.over(start, end) / lastPrice - 1;
                const double count =
                    std::round(sizes[zone] * kind.share * (1 + 0.0004 * (month - endMonth + 1)));
                const double litres = kind.litres * (1 + kind.warmth * warmth) *
                                      (1 - kind.swing * std::cos(std::numbers::pi * (month % 12) / 6)) *
                                      (1 + (isBlank(change) ? 0 : Options().elasticity * change)) *
                                      (0.985 + 0.03 * random.uniform());
                table.appendRow({zones[zone], kind.segment, monthCell(month), count,
                                 std::round(litres * count * (end - start) / 1000)});
            }
        }
    }
    return table;
}

} // namespace tapcast::nonresidential
