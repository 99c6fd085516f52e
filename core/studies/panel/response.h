#pragma once

#include "core/studies/panel/drivers.h"

#include <numeric>

// A fitted model run forward. It is linear in logs, so what price, season and weather do is the same for
// every property of a segment and station, and is worked out once for them all.

namespace tapcast::panel {

/// By quarter of the calendar year.
using Quarterly = std::array<double, 4>;

inline double annualMean(const Quarterly& daily) {
    constexpr Quarterly days = {90.25, 91, 92, 92};
    return std::inner_product(daily.begin(), daily.end(), days.begin(), 0.0) / 365.25;
}

/// The calendar quarter that is nearest to the start of a reporting year; 4 is the next year's first.
inline int firstQuarterOfYear(int startMonth) {
    return startMonth / 3;
}

/// The yearly cycle that z(t) = α z(t−1) + push(t) settles into.
inline Quarterly settledCycle(const Quarterly& pushes, double persistence) {
    Quarterly cycle{};
    for (int quarter = 0; quarter < 4; ++quarter) {
        for (int back = 3; back >= 0; --back)
            cycle[quarter] = persistence * cycle[quarter] + pushes[(quarter + 4 - back) % 4];
        cycle[quarter] /= 1 - std::pow(persistence, 4);
    }
    return cycle;
}

struct PriceResponse {
    /// A coefficient that could not be estimated takes the other's value, or else 0.
    PriceResponse(double lag, double ofRise, double ofFall)
        : persistence(lag), rise(!isBlank(ofRise)  ? ofRise
                                 : isBlank(ofFall) ? 0
                                                   : ofFall),
          fall(isBlank(ofFall) ? rise : ofFall) {}

    /// What a quarter's price adds to the next quarter's log use. An unknown price adds nothing to a model
    /// that has none.
    double push(double price, double before) const {
        const std::array<double, 2> terms = econometric::priceTerms(price, before);
        return rise == 0 && fall == 0 ? 0 : rise * terms[0] + fall * terms[1];
    }

    /// For each quarter's price, log use less what it would be had `start` always held.
    std::vector<double> path(double start, const std::vector<double>& prices) const {
        std::vector<double> effects;
        effects.reserve(prices.size());
        double effect = 0;
        double last = start;
        double before = start;
        for (const double price : prices) {
            effect = persistence * effect + push(last, before) - push(start, start);
            effects.push_back(effect);
            before = std::exchange(last, price);
        }
        return effects;
    }

    double persistence;
    double rise;
    double fall;
};

} // namespace tapcast::panel
