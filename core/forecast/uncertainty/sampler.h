#pragma once

#include "core/base/progress.h"
#include "core/forecast/uncertainty/uncertain_inputs.h"
#include "core/stats/quantile_table.h"

#include <QList>

#include <map>

namespace tapcast {

/// Narrowest first. Every one gives the same bytes.
enum class InstructionSet { Baseline, Avx2, Avx512 };

struct UncertaintyOptions {
    SamplingPlan plan; ///< The scenario's own is Inputs::sampling.
    QStringList only;  ///< The keys to sample; empty for all. "ovf.toilet" and "ovf.*.volume" pick several.
    int threads = 0;   ///< 0 for all cores. It never changes a result.
    const Progress* progress = nullptr;
    InstructionSet widest = InstructionSet::Avx512; ///< Used only as far as the processor has it.

    bool cancelled() const { return progress && progress->cancelled(); }
    void report(double fraction) const {
        if (progress)
            progress->report(fraction);
    }
};

/// The parameters' values in each draw. Cheap to copy.
struct Draws {
    int count = 0;
    std::vector<QList<double>> columns; ///< By ParameterId; empty where the central value holds.
};

/// False, with errors, if `only` names what the forecast does not use or there are too few or many draws.
bool checkOptions(const Inputs& inputs, const UncertaintyOptions& options, Problems& problems);

/// Draws a scenario's uncertain inputs. An input's draws follow from the plan, its own name and the inputs
/// that it is correlated with, and from nothing else.
class Sampler {
public:
    Sampler(const Inputs& inputs, const UncertaintyOptions& options);

    /// Those that `only` picks.
    std::vector<const UncertainInput*> sampled() const;
    /// The keys of each group of inputs that holds one of those.
    std::vector<QStringList> keysDrawnTogether() const;

    /// Each `replicate` of a plan is independent of the others. Incomplete if cancelled.
    Draws draw(const SamplingPlan& plan, int replicate = 0) const;

private:
    void drawGroup(Draws& draws, const InputGroup& group, const stats::ScoreSampler& sample,
                   std::uint64_t seed, int replicate) const;
    void fill(Draws& draws, const UncertainInput& input, const std::vector<double>& scores) const;

    size_t m_parameterCount;
    UncertaintyOptions m_options;
    std::vector<UncertainInput> m_inputs;
    std::vector<bool> m_picked;
    std::vector<InputGroup> m_groups;
    std::map<stats::Shape, std::optional<stats::QuantileTable>> m_tables;
};

} // namespace tapcast
