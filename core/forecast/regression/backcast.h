#pragma once

#include "core/forecast/resolve/resolver.h"

namespace tapcast {

/// The zones' household models, run on the homes and people of the annual returns. Each is calibrated to the
/// base year as it was reported, with overlays divided out, and has no trend.
class Backcast {
public:
    /// The base returns and the models must have been resolved.
    explicit Backcast(const Resolver& resolver);

    /// All households' PCC by year, for these zones together.
    std::map<int, double> pccOf(const std::vector<int>& zones) const;

    /// For a zone with a regression: the meter coefficient that makes its measured homes match.
    /// Blank unless it has both kinds of home.
    double neededMeterCoefficient(int zone) const;

private:
    /// Litres per home, before calibration and without a meter coefficient.
    double modelled(int zone, Status status, int year, double occupancy) const;
    /// Reported ÷ modelled in the base year; blank for a status with no homes.
    double baseRatio(int zone, Status status) const;
    double calibrated(int zone, Status status, int year, double occupancy, double penetration) const;

    const Inputs& m_inputs;
    const Table& m_returns;
    std::vector<double> m_values;
    std::vector<std::vector<qsizetype>> m_rows;
};

double basePenetration(const ZoneInputs& zone);

} // namespace tapcast
