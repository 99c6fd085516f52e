#pragma once

#include "core/forecast/run.h"
#include "tests/support/projects.h"

#include <stdexcept>

namespace tapcast::test {

/// A forecast that is expected to run, read by name.
struct Run {
    explicit Run(const Project& project, const QString& scenario = defaultScenario)
        : forecast(runScenario(project, scenario, problems)) {
        if (!forecast)
            throw std::runtime_error(describe(problems).toStdString());
    }

    Totals operator()(const QString& cohort, int year, Planning planning = Planning::Nyaa,
                      const QString& zone = companyName) const {
        return forecast->at(forecast->find(zone, cohort, planning).value(), year);
    }

    Problems problems;
    std::shared_ptr<const Forecast> forecast;
};

} // namespace tapcast::test
