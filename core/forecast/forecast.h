#pragma once

#include "core/base/units.h"
#include "core/forecast/inputs.h"
#include "core/forecast/stages/target.h"
#include "core/project/cohorts.h"

#include <memory>

namespace tapcast {

/// What is summed over cohorts and zones. Ratios are always derived from the sums, never averaged,
/// and are blank where there are no homes.
struct Totals {
    static constexpr double fewestHomes = 1e-6;

    double homes = 0;
    double people = 0;
    double mlD = 0;
    double climateMlD = 0; ///< The part of mlD that is due to climate change.
    double targetMlD = 0;  ///< What the target has taken off.
    double optionsMlD = 0; ///< What a final plan's household options have taken off.

    bool isEmpty() const { return homes < fewestHomes; }
    double occupancy() const { return isEmpty() ? blank : people / homes; }
    double phc() const { return isEmpty() ? blank : mlD * litresPerMegalitre / homes; }
    double pcc() const { return isEmpty() ? blank : mlD * litresPerMegalitre / people; }
    double keptByOptions() const { return optionsMlD > 0 ? mlD / (mlD + optionsMlD) : 1; }

    Totals& operator+=(const Totals& other) {
        homes += other.homes;
        people += other.people;
        mlD += other.mlD;
        climateMlD += other.climateMlD;
        targetMlD += other.targetMlD;
        optionsMlD += other.optionsMlD;
        return *this;
    }
};

/// One line of a forecast. Zones are the project's, then the company; cohorts are the project's, then
/// `measured` and `all`.
struct Slice {
    int zone = 0;
    int cohort = 0;
    Planning planning = Planning::Nyaa;
};

/// What the engine noticed in a zone on the way.
struct ZoneRecord {
    std::vector<double> calibration; ///< By cohort.
    std::optional<int> firstYearWithoutRoom;
    std::vector<double>
        priceMultipliers; ///< By year, on measured homes; empty where the price does not change.

    // Only where the household model is a regression.
    std::vector<double> coefficients;
    double meterAdded = 0;
    std::vector<double> meterCoefficients; ///< By year, with meterAdded.
};

/// The central forecast of one scenario.
class Forecast {
public:
    /// With every total at zero. `values` are the parameters that it is run with.
    Forecast(std::shared_ptr<const Inputs> inputs, std::vector<double> values);

    const Inputs& inputs() const { return *m_inputs; }
    const std::shared_ptr<const Inputs>& sharedInputs() const { return m_inputs; }
    const std::vector<double>& values() const { return m_values; }

    const QStringList& zones() const { return m_zones; }
    const QStringList& cohorts() const { return m_cohorts; }
    int company() const { return static_cast<int>(m_zones.size()) - 1; }
    int measured() const { return all() - 1; }
    int all() const { return static_cast<int>(m_cohorts.size()) - 1; }
    /// The single zones and cohorts that a slice sums.
    std::vector<Slice> partsOf(const Slice& slice) const;
    struct Parts {
        int firstZone, endZone, firstCohort, endCohort;
    };
    Parts rangesOf(const Slice& slice) const {
        const bool allZones = slice.zone == company();
        const bool summed = slice.cohort >= measured();
        const int firstSummed = slice.cohort == all() ? unmeasuredCohort : existingCohort;
        return {allZones ? 0 : slice.zone, allZones ? company() : slice.zone + 1,
                summed ? firstSummed : slice.cohort, summed ? measured() : slice.cohort + 1};
    }

    /// The critical period needs a peak factor: for the company, one in every zone.
    bool has(int zone, Planning planning) const { return planning != Planning::Dycp || m_hasPeak[zone]; }
    /// Nothing for a name that this forecast lacks, or a planning scenario that the zone does.
    std::optional<Slice> find(const QString& zone, const QString& cohort, Planning planning) const;

    /// For years from the base year to the horizon.
    const Totals& at(const Slice& slice, int year) const { return m_totals[indexOf(slice, year)]; }
    Totals& at(const Slice& slice, int year) { return m_totals[indexOf(slice, year)]; }

    /// Of a single zone and cohort.
    double priceMultiplier(const Slice& part, int year) const {
        const std::vector<double>& multipliers = records[part.zone].priceMultipliers;
        return multipliers.empty() || part.cohort == unmeasuredCohort
                   ? 1
                   : multipliers[year - m_inputs->baseYear];
    }

    TargetPath target;
    std::vector<ZoneRecord> records;

private:
    size_t indexOf(const Slice& slice, int year) const {
        const size_t line = (slice.zone * m_cohorts.size() + slice.cohort) * plannings.size();
        return (line + static_cast<size_t>(slice.planning)) * m_inputs->yearCount() + year -
               m_inputs->baseYear;
    }

    std::shared_ptr<const Inputs> m_inputs;
    std::vector<double> m_values;
    QStringList m_zones;
    QStringList m_cohorts;
    std::vector<bool> m_hasPeak;
    std::vector<Totals> m_totals;
};

} // namespace tapcast
