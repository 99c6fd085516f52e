#include "core/studies/weather/demand_line.h"

#include <algorithm>

namespace tapcast::weather {
namespace {

constexpr int weatherTerms = 2;

/// Those with enough fitted years, in order of time.
QStringList longMethods(std::span<const LinePoint> points) {
    QStringList methods;
    for (const LinePoint& point : points) {
        const auto same = [&point](const LinePoint& other) {
            return other.fitted && other.past->method == point.past->method;
        };
        if (point.fitted && !methods.contains(point.past->method) &&
            std::ranges::count_if(points, same) >= leastMethodYears)
            methods << point.past->method;
    }
    return methods;
}

const QString& methodTaken(const LinePoint& point, std::span<const LinePoint> points,
                           const QStringList& methods) {
    if (methods.contains(point.past->method))
        return point.past->method;
    const auto distance = [&](const LinePoint& other) {
        const bool serves = other.fitted && methods.contains(other.past->method);
        return std::pair(!serves, std::abs(other.year - point.year));
    };
    return std::ranges::min_element(points, {}, distance)->past->method;
}

/// A value for every point, fitted or not. The weather terms come last.
std::vector<stats::Regressor> designOf(std::span<const LinePoint> points, const LineTerms& terms,
                                       const QStringList& methods) {
    std::vector<stats::Regressor> design;
    const auto add = [&](const QString& name, const auto& valueOf) {
        std::vector<double>& values = design.emplace_back(stats::Regressor{name}).values;
        values.reserve(points.size());
        for (const LinePoint& point : points)
            values.push_back(valueOf(point));
    };
    if (terms.trend)
        add("year", [&](const LinePoint& point) { return point.year - terms.origin; });
    for (const QString& method : methods.mid(1))
        add("method " + method,
            [&](const LinePoint& point) { return methodTaken(point, points, methods) == method ? 1 : 0; });
    if (terms.meterPenetration)
        add("meter_penetration", [](const LinePoint& point) { return point.past->meterPenetration; });
    if (terms.weather) {
        add("temperature",
            [&](const LinePoint& point) { return point.past->temperature - terms.meanTemperature; });
        add("rain", [&](const LinePoint& point) { return point.past->rain - terms.meanRain; });
    }
    return design;
}

std::optional<stats::LeastSquares> fitThrough(std::span<const LinePoint> points,
                                              std::vector<stats::Regressor> design) {
    std::vector<double> demand;
    for (size_t index = 0; index < points.size(); ++index) {
        if (!points[index].fitted)
            continue;
        for (stats::Regressor& term : design)
            term.values[demand.size()] = term.values[index];
        demand.push_back(points[index].demand);
    }
    if (demand.size() < std::max<size_t>(leastLineYears, design.size() + 3))
        return std::nullopt;
    for (stats::Regressor& term : design)
        term.values.resize(demand.size());
    return stats::leastSquares(design, demand, {.leverage = false});
}

LineValue valueAt(size_t index, const std::vector<stats::Regressor>& design, const stats::LeastSquares& fit,
                  bool hasWeather) {
    std::vector<double> weights(design.size() + 1);
    const auto sumOf = [&](size_t from, size_t to) {
        for (size_t term = 0; term < weights.size(); ++term)
            weights[term] = term < from || term >= to ? 0 : term == 0 ? 1 : design[term - 1].values[index];
        return std::pair(fit.predict(weights), fit.predictionError(weights));
    };
    const size_t firstWeather = weights.size() - (hasWeather ? weatherTerms : 0);
    LineValue value;
    std::tie(value.normal, value.normalError) = sumOf(0, firstWeather);
    if (hasWeather)
        std::tie(value.weather, value.weatherError) = sumOf(firstWeather, weights.size());
    return value;
}

} // namespace

std::optional<DemandLine> fitDemandLine(std::span<const LinePoint> points, const LineTerms& terms) {
    const QStringList methods = terms.trend ? longMethods(points) : QStringList();
    const std::vector<stats::Regressor> design = designOf(points, terms, methods);
    std::optional<stats::LeastSquares> fit = fitThrough(points, design);
    if (!fit)
        return std::nullopt;
    DemandLine line{std::move(*fit), std::vector<LineValue>(points.size())};
    for (size_t index = 0; index < points.size(); ++index) {
        if (isBlank(points[index].demand))
            continue;
        line.values[index] = valueAt(index, design, line.fit, terms.weather);
        const QString& method = points[index].past->method;
        if (terms.trend && !methods.contains(method) && !line.shortMethods.contains(method))
            line.shortMethods << method;
    }
    return line;
}

} // namespace tapcast::weather
