#include "core/forecast/system/balance_fan.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/forecast/uncertainty/propagate.h"

#include <algorithm>

namespace tapcast {
namespace {

/// Each year of each draw holds three numbers, so this many take about 400 MB.
constexpr int mostDrawYears = 16'000'000;

/// A few years' draws: first of the households, and then in their place of the balance.
class BalanceBlock {
public:
    BalanceBlock(const Forecast& central, const Draws& draws, const Slice& slice, int firstYear, int years)
        : m_central(central), m_draws(draws), m_slice(slice), m_firstYear(firstYear), m_years(years) {}

    bool run(const UncertaintyOptions& options) {
        const Propagation wanted{{{m_slice.zone, m_central.measured(), m_slice.planning},
                                  {m_slice.zone, m_central.all(), m_slice.planning}},
                                 {DemandMeasure::MlD, DemandMeasure::Pcc},
                                 m_firstYear,
                                 m_firstYear + static_cast<int>(m_years.size()) - 1};
        const auto take = [this](const DrawnResult& result) {
            const bool volume = result.measure == DemandMeasure::MlD;
            if (volume || result.slice == 1)
                m_years[result.year - m_firstYear][volume ? result.slice : 2].assign(result.values.begin(),
                                                                                     result.values.end());
        };
        if (!propagate(m_central, m_draws, wanted, options, take))
            return false;
        close(options);
        return !options.cancelled();
    }

    /// `struck` marks the draws that have had a deficit.
    void summarise(std::vector<BalanceDraws>& summaries, std::vector<bool>& struck) const {
        stats::Summariser summary;
        for (size_t index = 0; index < m_years.size(); ++index) {
            const auto& [inputs, perHead, surpluses] = m_years[index];
            BalanceDraws& year =
                summaries.emplace_back(BalanceDraws{summary(inputs), summary(perHead), summary(surpluses)});
            const double available =
                balanceOf(m_central, m_slice, m_firstYear + static_cast<int>(index)).available;
            if (isBlank(available))
                continue;
            for (int draw = 0; draw < m_draws.count; ++draw)
                struck[draw] = struck[draw] || surpluses[draw] < 0;
            const double count = m_draws.count;
            year.chanceOfDeficit =
                std::ranges::count_if(surpluses, [](double surplus) { return surplus < 0; }) / count;
            year.chanceByThen = std::count(struck.begin(), struck.end(), true) / count;
            year.chanceOfShortfall =
                std::ranges::count_if(inputs, [available](double input) { return input > available; }) /
                count;
        }
    }

private:
    void close(const UncertaintyOptions& options) {
        constexpr int drawsPerTask = 128;
        std::vector<BalanceRule> rules;
        rules.reserve(m_years.size());
        for (int index = 0; index < std::ssize(m_years); ++index)
            rules.emplace_back(m_central, m_slice, m_firstYear + index);
        parallelFor((m_draws.count + drawsPerTask - 1) / drawsPerTask, options.threads, [&](int task, int) {
            std::vector<double> values = m_central.values();
            for (int draw = task * drawsPerTask;
                 draw < std::min((task + 1) * drawsPerTask, m_draws.count) && !options.cancelled(); ++draw) {
                for (size_t id = 0; id < values.size(); ++id)
                    values[id] = m_draws.columns[id].value(draw, values[id]);
                for (size_t index = 0; index < rules.size(); ++index) {
                    auto& [measured, all, pcc] = m_years[index];
                    const Balance balance =
                        rules[index](values.data(), measured[draw], all[draw] - measured[draw],
                                     all[draw] * litresPerMegalitre / pcc[draw]);
                    measured[draw] = balance.input();
                    all[draw] = balance.perHead();
                    pcc[draw] = balance.surplus();
                }
            }
        });
    }

    const Forecast& m_central;
    const Draws& m_draws;
    Slice m_slice;
    int m_firstYear;
    std::vector<std::array<std::vector<double>, 3>> m_years;
};

} // namespace

std::optional<std::vector<BalanceFan>> runBalanceFans(const Forecast& central,
                                                      const std::vector<Slice>& slices,
                                                      const UncertaintyOptions& options, Problems& problems) {
    const Inputs& inputs = central.inputs();
    if (!checkOptions(inputs, options, problems))
        return std::nullopt;
    const Draws draws = Sampler(inputs, options).draw(options.plan);
    const int yearsInBlock = mostDrawYears / std::max(draws.count, 1);
    std::vector<BalanceFan> fans;
    for (const Slice& slice : slices) {
        BalanceFan& fan = fans.emplace_back(BalanceFan{slice});
        std::vector<bool> struck(draws.count);
        for (int year = inputs.baseYear; year <= inputs.finalYear; year += yearsInBlock) {
            BalanceBlock block(central, draws, slice, year,
                               std::min(yearsInBlock, inputs.finalYear - year + 1));
            if (options.cancelled() || !block.run(options))
                return std::nullopt;
            block.summarise(fan.years, struck);
        }
        if (std::ranges::any_of(
                fan.years, [&draws](const BalanceDraws& year) { return year.input.count < draws.count; })) {
            problems.error({.scenario = inputs.scenario},
                           Tr::tr("Some draws give no finite distribution input."),
                           Tr::tr("Narrow the widest distributions."));
            return std::nullopt;
        }
    }
    return fans;
}

} // namespace tapcast
