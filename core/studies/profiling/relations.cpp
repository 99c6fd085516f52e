#include "core/studies/profiling/relations.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/stats/tails.h"

#include <algorithm>

namespace tapcast::profiling {
namespace {

constexpr int fewestMeteredAreas = 4;

Correlation correlationOf(const std::vector<double>& first, const std::vector<double>& second) {
    std::vector<double> x;
    std::vector<double> y;
    for (size_t area = 0; area < first.size(); ++area) {
        if (!isBlank(first[area] + second[area])) {
            x.push_back(first[area]);
            y.push_back(second[area]);
        }
    }
    const int count = static_cast<int>(x.size());
    if (count < fewestMeteredAreas || std::ranges::min(x) == std::ranges::max(x))
        return {blank, count};
    const double meanX = stats::mean(x);
    const double meanY = stats::mean(y);
    double products = 0;
    for (int row = 0; row < count; ++row)
        products += (x[row] - meanX) * (y[row] - meanY);
    return {products / (count - 1) / std::sqrt(stats::variance(x) * stats::variance(y)), count};
}

/// A regression on the strongly correlated factors; on none, it is the mean.
class FactorModel {
public:
    FactorModel(const std::vector<double>& observed, const std::vector<AreaValues>& factors,
                const Options& options) {
        std::vector<std::pair<double, const AreaValues*>> strong;
        for (const AreaValues& factor : factors) {
            if (const double r = std::abs(correlationOf(observed, factor.values).r);
                r > options.leastCorrelation)
                strong.emplace_back(r, &factor);
        }
        std::ranges::stable_sort(strong, std::greater(), [](const auto& entry) { return entry.first; });
        for (const auto& entry : strong)
            m_factors.push_back(entry.second);
        // The weakest go until there is a degree of freedom left for the interval.
        for (refit(observed); !m_factors.empty() && (!m_fit || m_fit->degreesOfFreedom < 1); refit(observed))
            m_factors.pop_back();
    }

    std::optional<stats::LeastSquares> regression() const { return m_factors.empty() ? std::nullopt : m_fit; }

    std::optional<Estimate> estimate(int area, double confidence) const {
        if (!m_fit || !covers(area))
            return std::nullopt;
        Estimate result{area};
        std::vector<double> weights = {1};
        for (size_t term = 0; term < m_factors.size(); ++term) {
            weights.push_back(m_factors[term]->values[area]);
            const auto [low, high] = std::ranges::minmax(m_regressors[term].values);
            result.extrapolated = result.extrapolated || weights.back() < low || weights.back() > high;
        }
        const double margin = stats::tQuantile((1 + confidence) / 2, m_fit->degreesOfFreedom) *
                              std::hypot(m_fit->residualSd, m_fit->predictionError(weights));
        result.value = m_fit->predict(weights);
        result.low = result.value - margin;
        result.high = result.value + margin;
        return result;
    }

private:
    bool covers(size_t area) const {
        return std::ranges::none_of(m_factors,
                                    [&](const AreaValues* factor) { return isBlank(factor->values[area]); });
    }

    void refit(const std::vector<double>& observed) {
        m_regressors.clear();
        for (const AreaValues* factor : m_factors)
            m_regressors.push_back({factor->name});
        std::vector<double> response;
        for (size_t area = 0; area < observed.size(); ++area) {
            if (isBlank(observed[area]) || !covers(area))
                continue;
            response.push_back(observed[area]);
            for (size_t term = 0; term < m_factors.size(); ++term)
                m_regressors[term].values.push_back(m_factors[term]->values[area]);
        }
        m_fit = stats::leastSquares(m_regressors, response, {.leverage = false});
    }

    std::vector<const AreaValues*> m_factors;
    std::vector<stats::Regressor> m_regressors;
    std::optional<stats::LeastSquares> m_fit;
};

void crossValidate(Relation& relation, const std::vector<AreaValues>& factors, const Options& options) {
    std::vector<double> others = relation.variable.values;
    std::vector<double> squares;
    std::vector<double> meanSquares;
    for (int area = 0; area < std::ssize(others); ++area) {
        const double observed = std::exchange(others[area], blank);
        if (isBlank(observed))
            continue;
        if (const std::optional<Estimate> estimate =
                FactorModel(others, factors, options).estimate(area, options.confidence)) {
            const Estimate mean =
                FactorModel(others, {}, options).estimate(area, options.confidence).value_or(Estimate());
            relation.leftOut.push_back(*estimate);
            squares.push_back(std::pow(observed - estimate->value, 2));
            meanSquares.push_back(std::pow(observed - mean.value, 2));
        }
        others[area] = observed;
    }
    relation.leftOutError = std::sqrt(stats::mean(squares));
    relation.meanError = std::sqrt(stats::mean(meanSquares));
}

} // namespace

std::vector<AreaValues> consumptionVariables(const Table& table, const QStringList& areas,
                                             const Options& options, Problems& problems) {
    const Field dma = dmaField(table);
    const Field scenario(table, {"scenario"});
    if (table.isEmpty() || !dma.require(problems))
        return {};
    std::vector<qsizetype> rows(areas.size(), -1);
    QStringList strays;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (scenario.exists() && scenario.text(row) != options.scenario)
            continue;
        if (const qsizetype area = areas.indexOf(dma.text(row)); area < 0)
            strays << dma.text(row);
        else if (std::exchange(rows[area], row) >= 0)
            problems.error(dma.place(row), Tr::tr("This area's consumption is given twice."),
                           Tr::tr("Keep one row for each area."), dma.text(row));
    }
    if (!strays.empty())
        problems.warn(table.place(),
                      Tr::tr("These areas have consumption but no indexes: %1.").arg(someOf(strays)),
                      Tr::tr("Check their spelling."));
    if (std::ranges::count_if(rows, [](qsizetype row) { return row >= 0; }) < fewestMeteredAreas) {
        problems.warn(
            table.place(),
            Tr::tr("Under four areas have consumption for the scenario \"%1\", so nothing is predicted.")
                .arg(options.scenario),
            Tr::tr("Add metered areas, or choose another scenario."));
        return {};
    }
    std::vector<AreaValues> variables = numericColumns(table, {dma.index(), scenario.index()}, problems);
    for (AreaValues& variable : variables) {
        std::vector<double> byArea(rows.size());
        std::ranges::transform(rows, byArea.begin(),
                               [&](qsizetype row) { return row < 0 ? blank : variable.values[row]; });
        variable.values = byArea;
    }
    std::erase_if(variables, [](const AreaValues& variable) {
        return variable.name.startsWith("reference_") ||
               QStringList{"days", "losses", "mean_use"}.contains(variable.name) ||
               std::ranges::all_of(variable.values, isBlank);
    });
    return variables;
}

Relation relate(const AreaValues& variable, const std::vector<AreaValues>& factors, const Options& options) {
    Relation relation{variable};
    for (const AreaValues& factor : factors)
        relation.correlations.push_back(correlationOf(variable.values, factor.values));
    const FactorModel model(variable.values, factors, options);
    relation.fit = model.regression();
    if (!relation.fit)
        return relation;
    for (int area = 0; area < std::ssize(variable.values); ++area) {
        if (const std::optional<Estimate> estimate = model.estimate(area, options.confidence);
            estimate && isBlank(variable.values[area]))
            relation.predictions.push_back(*estimate);
    }
    crossValidate(relation, factors, options);
    return relation;
}

} // namespace tapcast::profiling
