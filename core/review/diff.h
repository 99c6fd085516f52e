#pragma once

#include "core/forecast/outcome.h"
#include "core/forecast/run.h"
#include "core/project/cohorts.h"
#include "core/review/departures.h"

namespace tapcast {

/// The number whose change is to be accounted for.
struct DiffFocus {
    QString zone = companyName;
    QString cohort = allGroup;
    Planning planning = Planning::Dyaa;
    std::optional<int> year; ///< By default the last that both versions have.
};

/// By DemandMeasure, then distribution input and the surplus.
using Measures = std::array<double, demandMeasures.size() + 2>;
constexpr size_t inputMeasure = demandMeasures.size();

struct Effect {
    /// Several where one cannot be forecast without the next, as when a zone is added to two tables.
    std::vector<Departure> departures;
    Measures size{};

    QString label() const;
};

struct Diff {
    std::shared_ptr<const Forecast> from;
    std::shared_ptr<const Forecast> to;
    DiffFocus focus; ///< With its year.
    Measures before{};
    Measures after{};
    std::vector<Effect> effects; ///< They sum to `after` − `before`.
};

/// What differs between two versions, and what each difference does. The changes are made one at a time, in
/// order and then in reverse, and each effect is the mean of the two, so that two changes share their
/// interaction equally. Nothing after an error, or if cancelled.
std::optional<Diff> diff(const Version& from, const Version& to, const DiffFocus& focus, Problems& problems,
                         const RunOptions& options = {});

/// A row for each departure, with its effect, and a last for the total.
Table effectsTable(const Diff& diff);
/// Both versions of the focus, year by year.
Table resultsTable(const Diff& diff);
/// Every cell in which two projects differ, notes and other scenarios too.
Table cellsTable(const Project& from, const Project& to);

} // namespace tapcast
