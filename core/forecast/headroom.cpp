#include "core/forecast/headroom.h"

#include "core/stats/distribution.h"

namespace tapcast {

Yield yieldOf(const Forecast& forecast, int zone, int year) {
    const Inputs& inputs = forecast.inputs();
    Yield yield;
    const auto add = [&](const std::vector<Yield>& yields, double weight) {
        if (!yields.empty())
            yield.add(yields[year - inputs.baseYear], weight);
    };
    const Forecast::Parts parts = forecast.rangesOf({zone});
    for (int part = parts.firstZone; part < parts.endZone; ++part)
        add(inputs.zones[part].yields, 1);
    const Totals& own = forecast.at({zone, forecast.all(), Planning::Dyaa}, year);
    const Totals& company = forecast.at({forecast.company(), forecast.all(), Planning::Dyaa}, year);
    add(inputs.options.companyYields, company.mlD > 0 ? own.mlD / company.mlD : own.homes / company.homes);
    return yield;
}

LostYield lostYieldOf(const Yield& yield) {
    LostYield lost{-yield.excess, yield.shortfall};
    const double width = yield.excess + yield.shortfall;
    const stats::Distribution triangle{
        {stats::Shape::Triangular, width > 0 ? yield.excess / width : 0}, lost.minimum, width};
    lost.summary.mean = (lost.minimum + lost.maximum) / 3;
    for (size_t index = 0; index < stats::reportedPercentiles.size(); ++index)
        lost.summary.percentiles[index] = triangle.quantile(stats::reportedPercentiles[index] / 100.0);
    return lost;
}

} // namespace tapcast
