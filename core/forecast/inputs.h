#pragma once

#include "core/base/year.h"
#include "core/forecast/planning.h"
#include "core/project/components.h"
#include "core/project/setting_spec.h"
#include "core/stats/sampling.h"
#include "core/studies/regression/meter_coefficient.h"

#include <memory>

// A scenario resolved to flat numbers: all that the engine reads. Each numeric setting in use is a
// Parameter, and the structures below hold only its position, so that the same stages can run on the
// central values or on a batch of draws. Yearly vectors start at the base year.

namespace tapcast {

namespace regression {
struct ResidualModel;
}

struct SystemInputs;

using ParameterId = int;

enum class SpreadOrigin {
    Assumed,   ///< The catalogue's default.
    Estimated, ///< Worked out with the value, from the company's data.
    Typed,
};

struct Parameter {
    QString key;
    Where where; ///< Of the row that gave the value.
    std::optional<int> year;
    double value = 0;
    QString distribution; ///< As written; empty for a fixed value.
    Where spreadWhere;    ///< Of the row that gave the distribution.
    SpreadOrigin spreadOrigin = SpreadOrigin::Assumed;
    QString spreadScenario; ///< Where it was typed.
    Range range;            ///< What every draw is kept within.
};

struct DatedPoint {
    int year = 0;
    ParameterId value = 0;
};
using DatedSeries = std::vector<DatedPoint>;

struct FieldInputs {
    ParameterId base = 0;
    DatedSeries trend;       ///< Only the points after the base year.
    bool onlyLowers = false; ///< The default toilet trend never raises a flush.
};

struct ComponentInputs {
    std::array<FieldInputs, ovfFields.size()> fields;
    ParameterId rate = 0;
};

/// How one cohort uses water. Zones with the same settings share one, so it is evaluated once.
struct HouseholdModel {
    std::vector<ComponentInputs> components;
    std::vector<DatedSeries> overlays;
    int trendUntil = 0;
};

struct CohortInputs {
    int model = 0;                   ///< In Inputs::models.
    bool calibratedAsSwitch = false; ///< From unmeasured use less a saving, not from measured use.
    ParameterId meterSaving = 0;
    ParameterId smartSaving = 0;
    std::vector<double> switches; ///< Homes that the plan moves here each year; empty for none.
};

enum Status { Unmeasured, Measured };

struct BaseReturn {
    double homes = 0;
    double people = 0;
    double mlD = 0; ///< As reported.
    ParameterId normalFactor = 0;
};

/// Every rebasing option is linear in the base-year count A: the count in a year is offset + weight × A.
struct RebasedCount {
    double offset = 0;
    double weight = 1;
};

/// The standard deviations of one year's forecast errors, as fractions.
struct ErrorSpreads {
    double population = 0;
    double properties = 0;
    double metering = 0;
};

struct ZoneErrors {
    ParameterId population = 0; ///< These three are in standard deviations.
    ParameterId properties = 0;
    ParameterId metering = 0;
    std::vector<ErrorSpreads> spreads;
    ParameterId basePopulation = 0; ///< These are fractions of the annual return.
    ParameterId baseProperties = 0;
    std::array<ParameterId, 2> baseDemand{}; ///< By Status.
};

/// What demand options save in one year, in Ml/d.
struct Yield {
    double household = 0;
    double nonHousehold = 0;
    double shortfall = 0; ///< The most by which the two together may fall short.
    double excess = 0;    ///< The most by which they may be exceeded.

    double central() const { return household + nonHousehold; }
    void add(const Yield& other, double weight = 1) {
        household += weight * other.household;
        nonHousehold += weight * other.nonHousehold;
        shortfall += weight * other.shortfall;
        excess += weight * other.excess;
    }
};

struct DemandOption {
    QString name;
    QString zone; ///< Empty for the whole company.
    std::vector<Yield> yields;
};

/// The bundle of a final plan.
struct OptionInputs {
    QString bundle; ///< Empty for a baseline forecast.
    std::vector<DemandOption> options;
    std::vector<Yield> companyYields; ///< The sum of those that name no zone; empty for none.
};

struct RegressionTerm {
    enum Kind { Constant, Adults, Children, Occupancy, Mean };
    QString driver;
    Kind kind = Mean;
    ParameterId coefficient = 0;
    double estimate = 0; ///< The coefficient's central value.
    double standardError = blank;
    int category = -1; ///< For a share of homes: which of the model's categories it is a level of.
    ParameterId shareError = 0;
};

/// The drivers of some of a zone's cohorts, by year from RegressionInputs::firstYear.
struct Demographics {
    std::vector<double> childShare;
    std::vector<double> means; ///< By year, then term.

    bool operator==(const Demographics&) const = default;
};

/// A trend scenario or the observed trend, by step from the base year.
struct TrendPath {
    QString name;
    std::vector<double> changes;
    bool counted = false;
};

/// A zone's household model where that is a regression.
struct RegressionInputs {
    QString source; ///< The value of the coefficients setting.
    std::vector<RegressionTerm> terms;
    /// Terms by terms, or empty: it turns independent departures from the estimates into correlated ones.
    std::vector<double> mixing;
    int categories = 0;
    ParameterId referenceShareError = 0;

    int baseYear = 0;
    int firstYear = 0; ///< That of the earliest annual return.
    std::vector<Demographics> demographics;
    std::vector<int> demographicsOfCohort;

    regression::MeterCurve<ParameterId> meter;
    DatedSeries trend; ///< The change in use, straight from 0 in the base year through each point.
    std::vector<TrendPath> trendPaths;
    std::shared_ptr<const regression::ResidualModel> residuals; ///< Null with too little history.
};

/// A zone's household model where that is a panel study.
struct PanelInputs {
    QString study;
    std::vector<double>
        litres; ///< For each home each day, at the base year's price in historical average weather.
    ParameterId error = 0;
    ParameterId climate = 0;  ///< The uplift of the chosen climate projection.
    bool hasEnsemble = false; ///< Then that uplift stands in for the default ones.
};

struct Elasticities {
    ParameterId rise = 0;
    ParameterId fall = 0;
};

struct FittedPrice {
    QString study;
    double rise = 0; ///< Long-run elasticities, weighted by use.
    double fall = 0;
    ParameterId strength = 0;
    /// The model run forward ÷ its long run, in a zone whose use it also gives; elsewhere 1.
    std::vector<double> timing;
};

/// How a zone's measured households respond to a price scenario.
struct PriceInputs {
    int baseYear = 0;
    DatedSeries change;             ///< From 0 in the base year.
    std::optional<FittedPrice> fit; ///< In place of the published elasticities that follow.
    Elasticities single;
    Elasticities multi;
    ParameterId singleShare = 0;
};

struct ZoneInputs {
    QString name;
    std::array<BaseReturn, 2> base;  ///< By Status.
    std::vector<double> growthHomes; ///< The growth forecast before rebasing.
    std::vector<double> growthPeople;
    std::vector<RebasedCount> homes;
    std::vector<RebasedCount> people;
    std::vector<double> demolitions;

    std::vector<CohortInputs> cohorts;          ///< As Inputs::cohorts.
    std::optional<RegressionInputs> regression; ///< In place of the cohorts' micro-components.
    std::optional<PanelInputs> panel;           ///< In place of the cohort split too.
    std::optional<PriceInputs> price;           ///< Only where the scenario changes the price.
    ParameterId optantOccupancyRatio = 0;
    ParameterId meteringCeiling = 0;
    ParameterId optantBaseShare = 0;
    ParameterId newBaseShare = 0;

    ParameterId dryFactor = 0;
    std::optional<ParameterId> peakFactor; ///< Without one there is no critical period.
    std::optional<ParameterId> peakVolume; ///< Ml/d added to the normal year, beside the factor.
    ParameterId climateAnnual = 0;
    ParameterId climatePeak = 0;
    int climateYear = 0;

    ZoneErrors errors;
    std::vector<Yield> yields; ///< The sum of the zone's own options; empty for none.
};

struct TargetInputs {
    DatedSeries pcc; ///< Only the points after the base year.
    Planning planning = Planning::Nyaa;
    std::optional<int> release; ///< After the last point.
    QString keptFrom;           ///< The scenario whose multiplier is used in place of solving for one.
};

/// A number that shaped a forecast, with where it came from.
struct Factor {
    QString zone;
    QString key;
    double value = 0;
    QString origin;
};

/// A rank correlation between two settings' draws.
struct KeyCorrelation {
    QString key;
    QString otherKey;
    double value = 0;
    Place place; ///< Empty for an assumed one.
};

/// What fixes a set of draws.
struct SamplingPlan {
    int samples = 1;
    std::uint64_t seed = 1;
    stats::Sampling method = stats::Sampling::Hypercube;
};

struct Inputs {
    QString scenario;
    YearStyle yearStyle = YearStyle::Financial;
    int baseYear = 0;
    int finalYear = 0;
    int horizon = 0; ///< The last year computed: a target can lie past the final year.
    QStringList cohorts;
    QStringList components;
    std::vector<Parameter> parameters;
    std::vector<HouseholdModel> models;
    std::vector<ZoneInputs> zones;
    TargetInputs target;
    std::vector<std::vector<double>> categoryShares; ///< By component, then category; each sums to 1.
    std::vector<Factor> factors;
    OptionInputs options;
    std::vector<KeyCorrelation> correlations;
    SamplingPlan sampling;
    std::shared_ptr<const SystemInputs>
        system; ///< The rest of the water balance: see system/system_inputs.h.

    int yearCount() const { return horizon - baseYear + 1; }
    QString yearText(int year) const { return formatYear(year, yearStyle); }

    /// The parameters' central values, by ParameterId.
    std::vector<double> centralValues() const {
        std::vector<double> values;
        values.reserve(parameters.size());
        for (const Parameter& parameter : parameters)
            values.push_back(parameter.value);
        return values;
    }
};

} // namespace tapcast
