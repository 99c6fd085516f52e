#pragma once

#include "core/forecast/forecast.h"
#include "core/forecast/system/balance.h"
#include "core/project/settings.h"
#include "core/review/explain/step.h"

namespace tapcast {

struct Figure;

/// Retraces the pipeline as steps. A `part` is a single zone and cohort. The methods are in a file for each
/// stage.
class Explainer {
public:
    Explainer(const Project& project, const Forecast& explained);

    /// Over the zones and cohorts of `slice` that have homes.
    Step summed(const Figure& figure, const Slice& slice, int year,
                Step (Explainer::*ofPart)(const Slice&, int) const) const;

    // split.cpp
    Step homes(const Slice& part, int year) const;
    Step people(const Slice& part, int year) const;
    // demand.cpp
    Step demand(const Slice& part, int year) const;
    Step dueToClimate(const Slice& part, int year) const;
    Step removedByTarget(const Slice& part, int year) const;
    // balance.cpp
    Step distributionInput(const Slice& slice, int year) const;
    Step balanceLine(BalanceLine line, const Slice& slice, int year) const;
    /// `figure` is available or headroom.
    Step supplied(const Figure& figure, const Slice& slice, int year) const;

    const Forecast& forecast;

private:
    enum class Count { Homes, People };

    /// A setting's value as the forecast used it, with where it came from.
    Step setting(ParameterId id, const Slice& part) const;
    /// A dated series' `value` in some year, over its points.
    Step onSeries(const QString& label, double value, const DatedSeries& series, const Slice& part) const;
    /// A cell of the base year's annual return.
    Step reported(int zone, Status status, const QString& column) const;
    /// `step` × (1 + the error), unless that is 0.
    Step withError(Step step, ParameterId error, const Slice& part) const;

    Step zoneCount(Count count, int zone, int year) const;
    Step baseCount(Count count, const Slice& part) const;
    /// Under the panel model, which has no cohort split.
    Step shareOfZone(Count count, const Slice& part, int year) const;
    Step occupancy(const Slice& part, int year) const;

    // split.cpp
    /// Those who move from the unmeasured pool to this cohort in the year.
    Step peopleSwitched(const Slice& part, int year) const;
    Step optantOccupancy(int zone, int year, const Step& ofPool) const;

    // micro_components.cpp
    Step microComponentUse(const Slice& part, int year) const;
    Step modelUse(const Slice& part, int year, const Step& atOccupancy, bool inFull) const;
    Step componentUse(const Slice& part, int component, int year, const Step& logOccupancy) const;
    Step calibration(const Slice& part) const;
    Step modelledInBaseYear(const Slice& part) const;
    Step normalBaseDemand(int zone, Status status) const;
    // regression.cpp
    Step regressionUse(const Slice& part, int year) const;
    Step regressionInBaseYear(const Slice& part) const;
    Step linearUse(const Slice& part, int year) const;
    Step meterCoefficient(const Slice& part, int year) const;

    /// The factors of demand before climate change, the first of them in Ml/d.
    std::vector<Step> beforeClimate(const Slice& part, int year) const;
    Step usePerHome(const Slice& part, int year) const;
    Step priceResponse(const PriceInputs& price, const Slice& part, int year) const;
    Step overlays(const Slice& part, int year) const;
    Step planningFactor(const Slice& part, int year) const;
    Step climate(const Slice& part, int year) const;
    Step target(int year) const;
    Step options(const Slice& part, int year) const;
    // balance.cpp
    /// A study's use, and the factors that both its metered and its unmetered properties take.
    std::vector<Step> modelledNonHouseholds(const Slice& zone, int year, bool metered) const;
    Step inPlanningYear(const Slice& zone, Step normalYear) const;
    Step meteredNonHouseholds(const Slice& zone, int year) const;
    Step zoneLine(BalanceLine line, const Slice& zone, int year) const;

    const ZoneInputs& zoneOf(const Slice& part) const { return m_inputs.zones[part.zone]; }
    const HouseholdModel& modelOf(const Slice& part) const {
        return m_inputs.models[zoneOf(part).cohorts[part.cohort].model];
    }

    const Project& m_project;
    const Inputs& m_inputs;
    const double* m_values;
    Settings m_settings;
    QHash<std::pair<QString, QString>, QString> m_factorOrigins; ///< By zone and key.
};

} // namespace tapcast
