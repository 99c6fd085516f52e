#include "core/studies/nonresidential/model.h"

#include "core/base/tr.h"
#include "core/base/units.h"
#include "core/stats/descriptive.h"

#include <algorithm>
#include <numeric>

namespace tapcast::nonresidential {

using econometric::firstDayOfMonth;
using econometric::WeatherValues;

std::optional<Monthly> seasonalFactors(std::span<const double> values, int firstMonth) {
    std::array<std::vector<double>, 12> ratios;
    for (int index = 6; index + 6 < std::ssize(values); ++index) {
        const std::span<const double> window = values.subspan(index - 6, 13);
        const double average =
            (std::accumulate(window.begin(), window.end(), 0.0) - (window.front() + window.back()) / 2) / 12;
        if (!isBlank(average))
            ratios[(firstMonth + index) % 12].push_back(values[index] / average);
    }
    Monthly factors{};
    std::ranges::transform(ratios, factors.begin(),
                           [](const std::vector<double>& own) { return stats::mean(own); });
    const double scale = stats::mean(factors);
    for (double& factor : factors)
        factor /= scale;
    return isBlank(scale) ? std::nullopt : std::optional(factors);
}

double Model::weatherEffect(const WeatherValues& anomalies) const {
    double effect = 0;
    for (size_t term = 0; term < weather.size(); ++term)
        effect += weather[term] == 0 ? 0 : weather[term] * anomalies[term];
    return effect;
}

WeatherValues anomaliesIn(const History& history, const Series& series, int month) {
    return series.station < 0 ? WeatherValues{}
                              : history.weather.stations[series.station].over(firstDayOfMonth(month),
                                                                              firstDayOfMonth(month + 1));
}

Model fitSeries(const History& history, const Series& series, int months, const Options& options) {
    const std::optional<Monthly> seasons =
        seasonalFactors(std::span(series.litres).first(std::max(months, 0)), history.firstMonth);
    if (!seasons)
        return {Tr::tr("It has too few months in a row for seasonal factors, which take about 24.")};
    Model model{.seasons = *seasons};
    std::vector<stats::Regressor> regressors = {{"trend"}};
    for (const int term : history.weather.terms)
        regressors.push_back({econometric::weatherTermNames()[term]});
    std::vector<double> adjusted;
    std::vector<int> indexes;
    for (int index = 0; index < months; ++index) {
        const int month = history.firstMonth + index;
        const WeatherValues anomalies = anomaliesIn(history, series, month);
        if (isBlank(series.litres[index]) || model.seasons[month % 12] == 0 ||
            std::ranges::any_of(history.weather.terms, [&](int term) { return isBlank(anomalies[term]); }))
            continue;
        indexes.push_back(index);
        adjusted.push_back(series.litres[index] / model.seasons[month % 12]);
        regressors[0].values.push_back(index / 12.0);
        for (size_t term = 1; term < regressors.size(); ++term)
            regressors[term].values.push_back(anomalies[history.weather.terms[term - 1]]);
    }
    const std::optional<stats::LeastSquares> fit =
        adjusted.size() < 12 ? std::nullopt : stats::leastSquares(regressors, adjusted, {.leverage = false});
    if (!fit)
        return {Tr::tr("Fewer than 12 of its months have weather.")};
    model.regression = *fit;
    for (size_t term = 1; term < regressors.size(); ++term)
        model.weather[history.weather.terms[term - 1]] =
            isBlank(fit->estimates[term + 1]) ? 0 : fit->estimates[term + 1];

    model.levelFrom = months - 12;
    if (options.levelYear)
        model.levelFrom = std::min(model.levelFrom,
                                   12 * *options.levelYear + options.yearStartMonth - 1 - history.firstMonth);
    std::vector<double> corrected;
    for (size_t row = 0; row < indexes.size(); ++row) {
        if (indexes[row] >= model.levelFrom && indexes[row] < model.levelFrom + 12)
            corrected.push_back(adjusted[row] - model.weatherEffect(anomaliesIn(
                                                    history, series, history.firstMonth + indexes[row])));
    }
    if (corrected.size() < 6)
        return {Tr::tr("Fewer than six months of the year of the level have both use and weather.")};
    model.level = stats::mean(corrected);
    const int levelMonth = history.firstMonth + model.levelFrom;
    model.levelPrice = history.prices.over(firstDayOfMonth(levelMonth), firstDayOfMonth(levelMonth + 12));
    return model;
}

double hindcastOf(const History& history, const Series& series, const Model& model, int index,
                  const Options& options) {
    const int month = history.firstMonth + index;
    const double change =
        history.prices.over(firstDayOfMonth(month), firstDayOfMonth(month + 1)) / model.levelPrice - 1;
    const double byPrice = isBlank(change) ? 1 : std::max(1 + options.elasticity * change, 0.0);
    return model.litres(month, anomaliesIn(history, series, month)) * byPrice * series.properties[index] /
           litresPerMegalitre;
}

} // namespace tapcast::nonresidential
