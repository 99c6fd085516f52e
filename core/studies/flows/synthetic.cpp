#include "core/studies/flows/synthetic.h"

#include "core/base/period.h"
#include "core/studies/fields.h"

#include <algorithm>

namespace tapcast::flows {
namespace {

const QDate firstSyntheticDay(2023, 1, 1);

double bump(double hours, double centre, double width) {
    return std::exp(-std::pow(std::remainder(hours - centre, 24) / width, 2) / 2);
}

/// Use as a multiple of the winter mean, roughly.
double syntheticUse(const SyntheticArea& area, QDate date, double hours) {
    const double lieIn = date.dayOfWeek() == Qt::Sunday ? 2.2 : date.dayOfWeek() == Qt::Saturday ? 1.4 : 0;
    const double retired = 1 / (1 + std::exp(-4 * area.age));
    const double use =
        0.12 + (1.9 - 0.4 * retired) * bump(hours, 7 + 2 * retired + lieIn * (1 - retired / 2), 1.2) +
        (0.7 + 0.6 * retired) * bump(hours, 13, 2.8) + (1.7 - 0.6 * retired) * bump(hours, 19.5, 2);
    const bool summer = date.month() >= 6 && date.month() <= 9;
    return summer ? 1.08 * use + std::max(0.7 + 0.25 * area.wealth, 0.2) * bump(hours, 21, 1.4) : use;
}

double meanUseOf(const SyntheticArea& area) {
    return area.clients * area.litresPerClient() / 1000 / 24;
}

void plantFaults(int area, double meanUse, const SyntheticOptions& options, stats::Random& random,
                 std::span<double> flows, std::vector<Planted>& planted) {
    const int perHour = std::max(hour / options.step, 1);
    const int perDay = day / options.step;
    const int settled = 35 * perDay;
    const int room = (static_cast<int>(flows.size()) - settled) / std::max(3 * options.faults, 1);
    const auto origin = static_cast<Seconds>(Period{firstSyntheticDay}.toNumber()) * day;
    for (int fault = 0; fault < 3 * options.faults && room > 2 * perDay; ++fault) {
        const auto kind = static_cast<Planting>(fault % 3);
        const auto between = [&](int low, int high) {
            return low + static_cast<int>(random.below(high - low + 1));
        };
        const int first = settled + fault * room + between(0, room - perDay);
        const int length =
            kind == Planting::Spike ? 1 : between(kind == Planting::Burst ? 2 : 4, 12) * perHour;
        for (double& flow : flows.subspan(first, length))
            flow = kind == Planting::Burst   ? flow + meanUse
                   : kind == Planting::Spike ? flow * between(3, 6)
                                             : flows[first];
        planted.push_back({area, kind, origin + Seconds(first) * options.step,
                           origin + Seconds(first + length) * options.step});
    }
}

} // namespace

double syntheticNoise(stats::Random& random) {
    double sum = 0;
    for (int draw = 0; draw < 4; ++draw)
        sum += random.uniform() - 0.5;
    return sum * std::sqrt(3.0);
}

std::vector<SyntheticArea> syntheticAreas(int count, std::uint64_t seed) {
    stats::Random random(seed);
    std::vector<SyntheticArea> areas;
    for (int area = 1; area <= count; ++area)
        areas.push_back({QString::asprintf("Area %02d", area), 900 + static_cast<int>(random.below(900)),
                         syntheticNoise(random), syntheticNoise(random), syntheticNoise(random)});
    return areas;
}

SyntheticFlows syntheticFlows(const std::vector<SyntheticArea>& areas, const SyntheticOptions& options) {
    SyntheticFlows result{Table("data", {})};
    QStringList names = {QString()};
    QList<int> codes;
    QList<double> times;
    QList<double> flows;
    for (const SyntheticArea& area : areas) {
        const int index = static_cast<int>(names.size()) - 1;
        stats::Random random(options.seed, index + 1);
        const qsizetype first = flows.size();
        const double leakage = meanUseOf(area) * 0.3 * std::exp(0.4 * area.wear);
        for (int days = 0; days < options.days; ++days) {
            const QDate date = firstSyntheticDay.addDays(days);
            const double weather = 1 + 0.3 * options.noise * syntheticNoise(random);
            for (int time = 0; time < day; time += options.step) {
                const double flow =
                    leakage +
                    meanUseOf(area) * weather * syntheticUse(area, date, (time + options.step / 2.0) / hour);
                times << Period{date}.toNumber() * day + time;
                flows << flow * (1 + options.noise * syntheticNoise(random));
            }
        }
        const std::span own(flows.data() + first, flows.size() - first);
        plantFaults(index, meanUseOf(area), options, random, own, result.planted);
        for (double& flow : own)
            flow = std::round(flow * 1000) / 1000;
        codes.insert(codes.size(), std::ssize(own), index + 1);
        names << area.name;
    }
    result.table.addColumn({dmaHeading(), codes, names});
    result.table.addColumn({{"time", ColumnType::Time}, times});
    result.table.addColumn({{"flow", ColumnType::Number}, flows});
    return result;
}

} // namespace tapcast::flows
