#pragma once

#include "core/base/period.h"
#include "core/forecast/factors/workings.h"
#include "tests/support/forecasts.h"

namespace tapcast::test {

/// The still town with `auto` factors and nothing to work them out from yet.
inline Project townOnAuto() {
    Project project = stillTown();
    for (const QString& key : {normalFactorKeys[0], normalFactorKeys[1], dryFactorKey, peakFactorKey})
        set(project, key, autoWord);
    return project;
}

/// A row of distribution input for each day from `first` to `last`.
inline void addDays(Project& project, const QString& zone, QDate first, QDate last,
                    const std::function<double(QDate)>& mlD) {
    Table table = project.table(tables::distributionInput);
    for (QDate day = first; day <= last; day = day.addDays(1))
        table.appendRow({zone, Period{day}.toNumber(), mlD(day)});
    project.setTable(table);
}

struct Worked : FactorWorkings {
    explicit Worked(const Project& project, const QString& name = companyName) {
        static_cast<FactorWorkings&>(*this) =
            factorWorkings(project, defaultScenario, {name}, problems).at(0);
    }

    const weather::YearWorking& year(int number) const {
        return years.factors.years.at(
            std::ranges::find(years.factors.years, number, &weather::YearWorking::year) -
            years.factors.years.begin());
    }
    const weather::YearPeak& peakOf(int number) const {
        return peak.summary->years.at(number - peak.summary->years.front().year);
    }

    Problems problems;
};

/// A factor as the forecast lists it.
inline Factor factorOf(const Run& run, const QString& key, const QString& zone = "Town") {
    for (const Factor& factor : run.forecast->inputs().factors) {
        if (factor.key == key && factor.zone == zone)
            return factor;
    }
    throw std::runtime_error("no factor " + key.toStdString());
}

} // namespace tapcast::test
