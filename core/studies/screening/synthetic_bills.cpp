#include "core/studies/screening/synthetic_bills.h"

#include "core/base/tr.h"
#include "core/stats/random.h"
#include "core/studies/screening/months.h"

#include <numbers>

namespace tapcast::screening {
namespace {

constexpr int monthAfterLast = 2025 * monthsInYear;
constexpr double fullTurn = 2 * std::numbers::pi;

class MadeUpHome {
public:
    MadeUpHome(const SyntheticOptions& options, int number) : m_random(options.seed, number) {
        const bool irrigates = chance(0.2);
        m_level = (irrigates ? 700 : 170) * logNormal(irrigates ? 0.5 : 0.4);
        m_swing = irrigates ? between(0.3, 0.7) : between(0, 0.15);
        m_peakMonth = between(3, 5);
        m_yearlyTrend = between(-0.04, 0.03);
    }

    bool chance(double probability) { return m_random.uniform() < probability; }
    double between(double low, double high) { return low + (high - low) * m_random.uniform(); }

    double use(int month, double yearsFromMiddle) {
        const double season =
            1 + m_swing * std::cos(fullTurn * (month % monthsInYear - m_peakMonth) / monthsInYear);
        return m_level * std::exp(m_yearlyTrend * yearsFromMiddle) * season * logNormal(0.15);
    }

private:
    /// Box and Muller's transform.
    double logNormal(double sigma) {
        const double radius = std::sqrt(-2 * std::log(m_random.uniform()));
        return std::exp(sigma * radius * std::cos(fullTurn * m_random.uniform()));
    }

    stats::Random m_random;
    double m_level;
    double m_swing;
    double m_peakMonth;
    double m_yearlyTrend;
};

struct MadeUpRows {
    QList<int> locations;
    QList<double> dates;
    QList<double> uses;
    std::vector<bool> planted;

    void add(int location, int month, double use, bool isPlanted = false) {
        locations << location;
        dates << dateOf(month);
        uses << std::round(use * 10) / 10;
        planted.push_back(isPlanted);
    }
};

void addHome(MadeUpRows& rows, int location, const SyntheticOptions& options) {
    MadeUpHome home(options, location);
    const auto blemish = [&](double probability) { return options.untidy && home.chance(probability); };
    const int slowPeriod = location % 2 + 2;
    const int period = blemish(0.15) ? slowPeriod : 1;
    const int months = blemish(0.04) ? std::min(options.months, 18) : options.months;
    const double unvarying = blemish(0.02) ? 150.0 * (location % 2) : blank;
    for (int month = monthAfterLast - months + period - 1; month < monthAfterLast; month += period) {
        if (!isBlank(unvarying)) {
            rows.add(location, month, unvarying);
            continue;
        }
        if (blemish(0.01))
            continue;
        const bool planted = home.chance(options.faultRate);
        const double factor = planted ? 3 * std::pow(5, home.between(0, 1)) : 1;
        const double use =
            factor * home.use(month, (month - monthAfterLast + options.months / 2.0) / monthsInYear);
        rows.add(location, month, use, planted);
        if (blemish(0.001))
            rows.add(location, month, use, planted);
        if (blemish(0.001))
            rows.add(location, month, use / 10);
        if (blemish(0.0005))
            rows.add(location, month, -use / 2);
    }
}

} // namespace

SyntheticBills syntheticBills(const SyntheticOptions& options) {
    constexpr int firstNumber = 100000;
    MadeUpRows rows;
    QStringList names = {QString()};
    for (int location = 1; location <= options.locations; ++location) {
        names << QString::number(firstNumber + location);
        addHome(rows, location, options);
    }
    Table table("data", {});
    table.addColumn({{"location", ColumnType::Text, Tr::tr("Location")}, rows.locations, names});
    table.addColumn({{"month", ColumnType::Date, Tr::tr("Month")}, rows.dates});
    table.addColumn({{"use", ColumnType::Number, Tr::tr("Use (US gal/d)")}, rows.uses});
    return {table, std::move(rows.planted)};
}

} // namespace tapcast::screening
