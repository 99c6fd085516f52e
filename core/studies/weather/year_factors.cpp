#include "core/studies/weather/year_factors.h"

#include "core/stats/descriptive.h"

#include <algorithm>

namespace tapcast::weather {
namespace {

/// Differences smaller than this share are rounding, so equal summers and a perfect line have no dry year.
constexpr double rounding = 1e-10;

bool exceeds(double value, double level) {
    return value - level > rounding * std::abs(level);
}

bool lists(const std::vector<int>& years, int year) {
    return std::ranges::find(years, year) != years.end();
}

void findCandidates(YearFactors& result) {
    const bool wholeRecord = std::ranges::count_if(result.years, &YearWorking::hasDemand) < leastLineYears;
    std::vector<double> temperatures;
    std::vector<double> rains;
    for (const YearWorking& year : result.years) {
        if (year.past.hasWeather() && (wholeRecord || year.hasDemand())) {
            temperatures.push_back(year.past.temperature);
            rains.push_back(year.past.rain);
        }
    }
    result.meanTemperature = stats::mean(temperatures);
    result.meanRain = stats::mean(rains);
    for (YearWorking& year : result.years)
        year.candidate = exceeds(year.past.temperature, result.meanTemperature) &&
                         exceeds(result.meanRain, year.past.rain);
}

std::optional<DemandLine> lineOf(const YearFactors& result, Homes homes, const LineTerms& terms) {
    std::vector<LinePoint> points;
    points.reserve(result.years.size());
    for (const YearWorking& year : result.years)
        points.push_back(
            {year.year, &year.past, year.demand[homes], year.fitted && !isBlank(year.demand[homes])});
    return fitDemandLine(points, terms);
}

void chooseDryYears(YearFactors& result, const YearFactorOptions& options, const LineTerms& terms) {
    const std::optional<DemandLine> throughAll = lineOf(result, AllHomes, terms);
    for (size_t index = 0; index < result.years.size(); ++index) {
        YearWorking& year = result.years[index];
        if (throughAll)
            year.lineThroughAll = throughAll->values[index].normal;
        const bool chosen = options.dryYears
                                ? lists(*options.dryYears, year.year)
                                : year.candidate && exceeds(year.demand[AllHomes], year.lineThroughAll);
        year.dry = year.fitted && (chosen || year.year == options.dryYear);
    }
}

Estimate ratioOf(double demand, const LineValue& value, const DemandLine& line, FactorMethod method) {
    if (!(value.normal > 0))
        return {};
    if (method == FactorMethod::Regression)
        return {1 + value.weather / value.normal, value.weatherError / value.normal};
    const double ratio = demand / value.normal;
    return {ratio, std::hypot(line.fit.residualSd, ratio * value.normalError) / value.normal};
}

void readOffLine(YearFactors& result, Homes homes, const DemandLine& line, const YearFactorOptions& options) {
    for (size_t index = 0; index < result.years.size(); ++index) {
        YearWorking& year = result.years[index];
        const LineValue& value = line.values[index];
        const double demand = year.demand[homes];
        year.line[homes] = value.normal;
        if (homes == AllHomes)
            year.ratio = ratioOf(demand, value, line, options.method);
        else if (year.year == options.baseYear && demand > 0 && value.normal > 0)
            result.normal[homes] = {value.normal / demand, value.normalError / demand};
    }
}

void chooseDryYear(YearFactors& result, std::optional<int> asked) {
    for (const YearWorking& year : result.years) {
        if (!year.dry || isBlank(year.ratio.value))
            continue;
        if (!result.dryYear || year.year == asked || year.ratio.value > result.dry.value) {
            result.dryYear = year.year;
            result.dry = year.ratio;
        }
        if (year.year == asked)
            return;
    }
}

} // namespace

std::vector<int> YearFactors::yearsWhere(bool (*holds)(const YearWorking&)) const {
    std::vector<int> found;
    for (const YearWorking& year : years) {
        if (holds(year))
            found.push_back(year.year);
    }
    return found;
}

std::vector<int> YearFactors::dryYears() const {
    return yearsWhere([](const YearWorking& year) { return year.dry; });
}

YearFactors estimateYearFactors(const History& history, const YearFactorOptions& options) {
    const bool seasonal = options.method == FactorMethod::SummerWinter;
    YearFactors result;
    result.years.reserve(history.size());
    for (const auto& [number, past] : history) {
        YearWorking year{number, past, past.pcc};
        if (seasonal)
            year.demand.fill(past.overWinter);
        year.leftOut = lists(options.leftOut, number);
        year.fitted = year.hasDemand() && !year.leftOut;
        result.years.push_back(std::move(year));
    }
    findCandidates(result);

    LineTerms terms{.trend = !seasonal,
                    .meterPenetration = options.meterPenetration && !seasonal,
                    .meanTemperature = result.meanTemperature,
                    .meanRain = result.meanRain,
                    .origin = options.baseYear};
    chooseDryYears(result, options, terms);
    terms.weather = options.method == FactorMethod::Regression;
    for (YearWorking& year : result.years)
        year.fitted = year.fitted && (terms.weather ? year.past.hasWeather() : !year.dry);
    for (const Homes homes : {UnmeasuredHomes, MeasuredHomes, AllHomes}) {
        result.lines[homes] = lineOf(result, homes, terms);
        if (const std::optional<DemandLine>& line = result.lines[homes])
            readOffLine(result, homes, *line, options);
    }
    chooseDryYear(result, options.dryYear);
    return result;
}

} // namespace tapcast::weather
