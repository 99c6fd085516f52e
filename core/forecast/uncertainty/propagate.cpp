#include "core/forecast/uncertainty/propagate.h"

#include "core/base/parallel.h"
#include "core/forecast/uncertainty/kernel/kernel.h"

#include <numeric>

#ifdef Q_OS_LINUX
#include <sys/mman.h>
#endif

// A percentile needs every draw of a result at once, and all results together seldom fit in memory. So slices
// are split into passes, and a pass either holds all its years or keeps each draw's state and does a few
// years at a time, whichever is smaller.

namespace tapcast {
namespace {

/// Enough years that loading a draw's state costs little, and few enough that results stay in the cache.
constexpr size_t yearsAtOnce = 8;

/// Uninitialised numbers that start on a cache line. Faulting them in a small page at a time can take as long
/// as filling them, so large pages are asked for.
class Workspace {
public:
    explicit Workspace(size_t bytes) {
        constexpr size_t largePage = size_t{2} << 20;
        const size_t alignment = bytes >= largePage ? largePage : 64;
        size_t room = bytes + alignment;
        m_storage = std::make_unique_for_overwrite<double[]>(room / sizeof(double));
        m_start = m_storage.get();
        std::align(alignment, bytes, m_start, room);
#ifdef Q_OS_LINUX
        if (alignment == largePage)
            madvise(m_start, bytes, MADV_HUGEPAGE);
#endif
    }

    double* data() const {
        return static_cast<double*>(m_start);
    }

private:
    std::unique_ptr<double[]> m_storage;
    void* m_start = nullptr;
};

struct Pass {
    int firstSlice = 0;
    int endSlice = 0;
    std::vector<int> zones;
    size_t carried = 0; ///< Numbers of each draw.
};

class Propagator {
public:
    Propagator(const Forecast& central, const Draws& draws, const Propagation& wanted,
               const UncertaintyOptions& options, const std::function<void(const DrawnResult&)>& take)
        : m_central(central), m_draws(draws), m_wanted(wanted), m_options(options), m_take(take),
          m_years(wanted.lastYear - wanted.firstYear + 1),
          // An odd number of batches, so that the rows do not compete for the same sets.
          m_rowLength(static_cast<size_t>(((draws.count + widestBatch - 1) / widestBatch) | 1) *
                      widestBatch) {}

    bool run(bool reports) {
        m_reports = reports;
        const std::vector<Pass> passes = planPasses();
        m_passCount = static_cast<double>(passes.size());
        for (const Pass& pass : passes) {
            runPass(pass);
            ++m_passesDone;
        }
        return !m_options.cancelled();
    }

private:
    size_t rowsOf(const Pass& pass) const {
        return (pass.endSlice - pass.firstSlice) * m_wanted.measures.size();
    }
    size_t bytesPerYear(const Pass& pass) const { return rowsOf(pass) * m_rowLength * sizeof(double); }
    size_t stateBytes(const Pass& pass) const { return pass.carried * m_rowLength * sizeof(double); }

    size_t yearsHeld(const Pass& pass) const {
        const size_t few = std::clamp<size_t>(m_wanted.memory / 8 / bytesPerYear(pass), 2, yearsAtOnce);
        return stateBytes(pass) + few * bytesPerYear(pass) < m_years * bytesPerYear(pass) ? few : m_years;
    }

    bool fits(const Pass& pass) const {
        const size_t results = yearsHeld(pass) * bytesPerYear(pass);
        return yearsHeld(pass) == m_years
                   ? results <= m_wanted.memory / 2
                   : results <= m_wanted.memory / 8 && results + stateBytes(pass) <= m_wanted.memory;
    }

    Pass extended(Pass pass) const {
        const int zone = m_wanted.slices[pass.endSlice++].zone;
        const size_t zonesBefore = pass.zones.size();
        // The company's yields are shared out by every zone's demand.
        if (zone == m_central.company() || !m_central.inputs().options.companyYields.empty()) {
            pass.zones.resize(m_central.company());
            std::iota(pass.zones.begin(), pass.zones.end(), 0);
        } else if (std::ranges::find(pass.zones, zone) == pass.zones.end()) {
            pass.zones.push_back(zone);
        }
        if (pass.zones.size() != zonesBefore)
            pass.carried = carriedPerDraw(m_central.inputs(), pass.zones);
        return pass;
    }

    std::vector<Pass> planPasses() const {
        std::vector<Pass> passes;
        for (int slice = 0; slice < std::ssize(m_wanted.slices); ++slice) {
            if (Pass longer = passes.empty() ? Pass() : extended(passes.back());
                !passes.empty() && fits(longer))
                passes.back() = std::move(longer);
            else
                passes.push_back(extended({slice, slice}));
        }
        return passes;
    }

    void runPass(const Pass& pass) {
        if (m_options.cancelled())
            return;
        const auto held = static_cast<int>(yearsHeld(pass));
        const auto slices = m_wanted.slices.begin();
        const bool resumes = yearsHeld(pass) < m_years;
        const size_t resultBytes = held * bytesPerYear(pass);
        const Workspace workspace(resultBytes + (resumes ? stateBytes(pass) : 0));
        const KernelJob job{
            m_central,         m_draws,
            pass.zones,        {slices + pass.firstSlice, slices + pass.endSlice},
            m_wanted.measures, resumes ? workspace.data() + resultBytes / sizeof(double) : nullptr};

        const int first = m_wanted.firstYear - m_central.inputs().baseYear;
        const int end = first + static_cast<int>(m_years);
        for (int step = first; step < end && !m_options.cancelled(); step += held) {
            const KernelStage stage{step == first ? 0 : step, step, std::min(step + held, end),
                                    workspace.data(), m_rowLength};
            runStage(job, stage, end);
            handOver(pass, stage);
        }
    }

    void runStage(const KernelJob& job, const KernelStage& stage, int endStep) const {
        const Kernel kernel = chooseKernel(m_options.widest);
        // Tasks are long enough to pay for setting up, and many enough to share out evenly.
        const int drawsPerTask =
            widestBatch * std::clamp(m_draws.count / widestBatch / 8 / threadCount(m_options.threads), 2, 32);
        const int tasks = (m_draws.count + drawsPerTask - 1) / drawsPerTask;
        parallelFor(tasks, m_options.threads, [&](int task, int worker) {
            if (m_options.cancelled())
                return;
            kernel(job, stage, task * drawsPerTask, std::min((task + 1) * drawsPerTask, m_draws.count));
            const double step = stage.begin + (stage.end - stage.begin) * (task + 1.0) / tasks;
            if (m_reports && worker == 0)
                m_options.report((m_passesDone + step / endStep) / m_passCount);
        });
    }

    void handOver(const Pass& pass, const KernelStage& stage) const {
        const auto rows = static_cast<int>(rowsOf(pass));
        const auto measures = static_cast<int>(m_wanted.measures.size());
        const int firstYear = m_central.inputs().baseYear + stage.firstWritten;
        parallelFor((stage.end - stage.firstWritten) * rows, m_options.threads, [&](int row, int worker) {
            if (!m_options.cancelled())
                m_take({pass.firstSlice + row % rows / measures, m_wanted.measures[row % measures],
                        firstYear + row / rows, std::span(stage.output + row * m_rowLength, m_draws.count),
                        worker});
        });
    }

    const Forecast& m_central;
    const Draws& m_draws;
    const Propagation& m_wanted;
    const UncertaintyOptions& m_options;
    const std::function<void(const DrawnResult&)>& m_take;
    size_t m_years;
    size_t m_rowLength;
    bool m_reports = false;
    double m_passCount = 1;
    double m_passesDone = 0;
};

} // namespace

bool propagate(const Forecast& central, const Draws& draws, const Propagation& wanted,
               const UncertaintyOptions& options, const std::function<void(const DrawnResult&)>& take) {
    const bool finished = Propagator(central, draws, wanted, options, take).run(true);
    if (finished)
        options.report(1);
    return finished;
}

std::vector<double> outcomesOf(const Forecast& central, const Draws& draws, const Outcome& outcome,
                               const UncertaintyOptions& options) {
    std::vector<double> values;
    Propagator(central, draws, {{outcome.slice}, {outcome.measure}, outcome.year, outcome.year}, options,
               [&](const DrawnResult& result) { values.assign(result.values.begin(), result.values.end()); })
        .run(false);
    return values;
}

} // namespace tapcast
