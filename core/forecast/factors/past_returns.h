#pragma once

#include "core/forecast/resolve/resolver.h"
#include "core/studies/weather/history.h"

namespace tapcast {

/// The annual returns as a history of PCC, with each status's overlays divided out.
class PastReturns {
public:
    /// The base returns and the models must have been resolved.
    explicit PastReturns(const Resolver& resolver);

    /// Of these zones together, by their positions. A year that lacks a row for any status with homes in the
    /// base year has no PCC, since a different mix of homes would pass for a change in their use.
    weather::History of(const std::vector<int>& zones) const;

private:
    const Inputs& m_inputs;
    const Table& m_table;
    std::vector<double> m_values;
    std::vector<std::vector<qsizetype>> m_rows;
};

} // namespace tapcast
