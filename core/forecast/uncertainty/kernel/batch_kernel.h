#pragma once

#include "core/forecast/stages/options.h"
#include "core/forecast/stages/pipeline.h"
#include "core/forecast/stages/planning_factors.h"
#include "core/forecast/uncertainty/kernel/batch.h"
#include "core/forecast/uncertainty/kernel/kernel.h"

namespace tapcast {

/// One thread's way through the years, a batch of draws at a time.
template <int Lanes>
class BatchRun {
public:
    using Real = stages::Batch<Lanes>;

    BatchRun(const KernelJob& job, const KernelStage& stage)
        : m_job(job), m_stage(stage), m_inputs(job.central.inputs()), m_models(m_inputs.models.size()),
          m_zones(m_inputs.zones.size()), m_demands(m_zones.size(), Real(0.0)), m_kept(m_zones.size()) {
        m_values.reserve(job.central.values().size());
        for (const double value : job.central.values())
            m_values.push_back(Real(value));
        for (const Slice& slice : job.slices)
            m_multipliers[static_cast<size_t>(slice.planning)].resize(m_zones.size());
        for (const int zone : job.zones) {
            stages::splitBaseYear(m_zones[zone], m_inputs.zones[zone], m_values.data());
            m_zones[zone].forEachCarried(CarriedList{m_carried});
            for (size_t cohort = 0; cohort < m_zones[zone].inUse().size(); ++cohort)
                m_modelsInUse.push_back(m_inputs.zones[zone].cohorts[cohort].model);
        }
        std::ranges::sort(m_modelsInUse);
        m_modelsInUse.erase(std::unique(m_modelsInUse.begin(), m_modelsInUse.end()), m_modelsInUse.end());
    }

    void run(int firstDraw) {
        load(firstDraw);
        double* carried = m_job.carried ? m_job.carried + firstDraw * m_carried.size() : nullptr;
        for (size_t index = 0; carried && m_stage.begin > 0 && index < m_carried.size(); ++index)
            *m_carried[index] = Real::load(carried + index * Real::width);
        double* output = m_stage.output + firstDraw;
        for (int step = m_stage.begin; step < m_stage.end; ++step) {
            advance(step);
            if (step < m_stage.firstWritten)
                continue;
            for (const Planning planning : plannings)
                findMultipliers(planning, step);
            for (const Slice& slice : m_job.slices)
                output = write(slice, output);
        }
        for (size_t index = 0; carried && index < m_carried.size(); ++index)
            m_carried[index]->store(carried + index * Real::width);
    }

private:
    struct CarriedList {
        std::vector<Real*>& list;
        void operator()(Real& value) const { list.push_back(&value); }
    };

    /// Rows and columns are too many for the processor to see that each is read in order.
    static void prefetchNext(const double* batch) {
        for (int ahead = Real::width; ahead < 2 * Real::width; ahead += 8)
            __builtin_prefetch(batch + ahead, 0, 2);
    }

    /// Lanes past the last draw keep whatever values they had, and nobody reads their results.
    void load(int firstDraw) {
        const int count = m_job.draws.count - firstDraw;
        for (size_t id = 0; id < m_values.size(); ++id) {
            if (m_job.draws.columns[id].isEmpty())
                continue;
            const double* from = m_job.draws.columns[id].constData() + firstDraw;
            prefetchNext(from);
            if (count >= Real::width)
                m_values[id] = Real::load(from);
            else
                std::memcpy(static_cast<void*>(&m_values[id]), from, count * sizeof(double));
        }
    }

    void advance(int step) {
        for (const int model : m_modelsInUse)
            stages::advanceModel(m_models[model], m_inputs.models[model], m_values.data(), m_inputs.baseYear,
                                 m_inputs.baseYear + step, step == m_stage.begin);
        for (const int zone : m_job.zones)
            stages::advanceZone(m_zones[zone], m_inputs.zones[zone], m_values.data(), m_models.data(), step);
    }

    /// From each zone's normal year to its final demand.
    void findMultipliers(Planning wanted, int step) {
        std::vector<Real>& multipliers = m_multipliers[static_cast<size_t>(wanted)];
        if (multipliers.empty())
            return;
        const int year = m_inputs.baseYear + step;
        const Real target(m_job.central.target.multiplier(year));
        for (const int index : m_job.zones) {
            const ZoneInputs& zone = m_inputs.zones[index];
            const Planning planning = stages::planningOrDry(zone, wanted);
            const Real& normalMlD = m_zones[index].normalMlD;
            multipliers[index] =
                stages::planningMultiplier(zone, m_values.data(), planning, normalMlD) *
                stages::climateMultiplier(zone, m_values.data(), planning, m_inputs.baseYear, year) * target;
            m_demands[index] = normalMlD * multipliers[index];
        }
        if (m_inputs.options.bundle.isEmpty())
            return;
        stages::keptAfterOptions(m_kept.data(), m_inputs, m_demands.data(), step);
        for (const int index : m_job.zones)
            multipliers[index] = multipliers[index] * m_kept[index];
    }

    double* write(const Slice& slice, double* output) {
        const Forecast::Parts parts = m_job.central.rangesOf(slice);
        Real homes(0.0);
        Real people(0.0);
        Real mlD(0.0);
        for (int zone = parts.firstZone; zone < parts.endZone; ++zone) {
            const std::span<stages::CohortState<Real>> cohorts = m_zones[zone].inUse();
            Real normalMlD(0.0);
            for (int cohort = parts.firstCohort; cohort < std::min<int>(parts.endCohort, cohorts.size());
                 ++cohort) {
                homes = homes + cohorts[cohort].homes;
                people = people + cohorts[cohort].people;
                normalMlD = normalMlD + cohorts[cohort].normalMlD;
            }
            mlD = mlD + normalMlD * m_multipliers[static_cast<size_t>(slice.planning)][zone];
        }
        for (const DemandMeasure measure : m_job.measures) {
            Real value = mlD;
            if (measure != DemandMeasure::MlD)
                value =
                    ifLess(homes, Real(Totals::fewestHomes), Real(blank),
                           mlD * Real(litresPerMegalitre) / (measure == DemandMeasure::Phc ? homes : people));
            value.store(output);
            prefetchNext(output);
            output += m_stage.rowLength;
        }
        return output;
    }

    const KernelJob& m_job;
    const KernelStage& m_stage;
    const Inputs& m_inputs;
    std::vector<Real> m_values;
    std::vector<stages::ModelYear<Real>> m_models;
    std::vector<int> m_modelsInUse;
    std::vector<stages::ZoneState<Real>> m_zones;
    std::vector<Real*> m_carried; ///< Into m_zones.
    std::vector<Real> m_demands;
    std::vector<Real> m_kept;
    std::array<std::vector<Real>, plannings.size()> m_multipliers; ///< Empty where no slice needs them.
};

/// Flattened, so that no helper of the stages is left behind as a function with wide instructions.
template <int Lanes>
[[gnu::flatten]] void runBatches(const KernelJob& job, const KernelStage& stage, int firstDraw, int endDraw) {
    BatchRun<Lanes> batches(job, stage);
    for (int draw = firstDraw; draw < endDraw; draw += stages::Batch<Lanes>::width)
        batches.run(draw);
}

} // namespace tapcast
