#include "core/studies/regression/residual_model.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"

namespace tapcast::regression {
namespace {

double weatherOf(const weather::PastYear& past, ResidualWeather variable) {
    const std::array values = {past.rain, past.temperature, past.sunshine};
    return values.at(static_cast<size_t>(variable));
}

/// Keeps the variable if it explains more than any before it. `points` match the model's years.
void tryWeather(ResidualModel& model, const std::vector<weather::LinePoint>& points, ResidualWeather variable,
                int baseYear) {
    std::array regressors = {stats::Regressor{"weather"}};
    std::vector<double> left;
    for (size_t index = 0; index < points.size(); ++index) {
        const double value = weatherOf(*points[index].past, variable);
        if (points[index].fitted && !isBlank(value)) {
            regressors[0].values.push_back(value);
            left.push_back(model.years[index].ratio - model.years[index].line);
        }
    }
    const std::optional<stats::LeastSquares> fit =
        std::ssize(left) < weather::leastLineYears ? std::nullopt : stats::leastSquares(regressors, left);
    if (!fit || isBlank(fit->estimates[1]) || (model.variable && !(fit->rSquared > model.rSquared)))
        return;
    model.variable = variable;
    model.rSquared = fit->rSquared;
    const double usual = stats::mean(regressors[0].values);
    for (size_t index = 0; index < points.size(); ++index) {
        ResidualYear& year = model.years[index];
        year.weather = weatherOf(*points[index].past, variable);
        year.effect = fit->estimates[1] * (year.weather - usual);
        if (year.year == baseYear)
            model.normalFactor = {1 - year.effect / year.ratio,
                                  fit->standardErrors[1] * std::abs(year.weather - usual) / year.ratio};
    }
}

} // namespace

std::optional<ResidualModel> fitResidualModel(const weather::YearFactors& past,
                                              const std::map<int, double>& modelled, int baseYear) {
    std::vector<weather::LinePoint> points;
    for (const weather::YearWorking& year : past.years) {
        const auto found = modelled.find(year.year);
        const double ratio =
            found == modelled.end() ? blank : year.past.pcc[weather::AllHomes] / found->second;
        if (ratio > 0 && !isBlank(ratio))
            points.push_back({year.year, &year.past, ratio, !year.leftOut});
    }
    const std::optional<weather::DemandLine> line = weather::fitDemandLine(points, {.origin = baseYear});
    if (!line)
        return std::nullopt;
    ResidualModel model;
    double level = line->fit.estimates[0];
    for (size_t index = 0; index < points.size(); ++index) {
        model.years.push_back({points[index].year, points[index].demand, line->values[index].normal});
        level = points[index].year == baseYear ? line->values[index].normal : level;
    }
    model.trend = {line->fit.estimates[1] / level, line->fit.standardErrors[1] / level};
    for (const ResidualWeather variable :
         {ResidualWeather::Rain, ResidualWeather::Temperature, ResidualWeather::Sunshine})
        tryWeather(model, points, variable, baseYear);
    return model;
}

QString describe(ResidualWeather variable) {
    const std::array names = {Tr::tr("summer rain (mm)"), Tr::tr("summer temperature (°C)"),
                              Tr::tr("summer sunshine (hours)")};
    return names.at(static_cast<size_t>(variable));
}

} // namespace tapcast::regression
