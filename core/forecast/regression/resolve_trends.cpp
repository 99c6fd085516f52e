#include "core/base/tr.h"
#include "core/forecast/factors/estimator.h"
#include "core/forecast/regression/resolve.h"
#include "core/project/regression.h"
#include "core/studies/regression/residual_model.h"

#include <algorithm>
#include <set>

namespace tapcast {
namespace {

const QString centralKey = QStringLiteral("central_trend");
const QString observedKey = QStringLiteral("observed_trend");

/// Straight from 0 in the base year through each point, then level.
struct TrendLine {
    QString name;
    std::map<int, double> points;
    bool counted = false;

    double at(int year) const {
        const auto next = points.upper_bound(year);
        const auto& [fromYear, from] = *std::prev(next);
        return next == points.end()
                   ? from
                   : std::lerp(from, next->second, double(year - fromYear) / (next->first - fromYear));
    }
};

class TrendResolver {
public:
    TrendResolver(Resolver& resolver, FactorEstimator& estimator)
        : m_resolver(resolver), m_settings(resolver.settings), m_estimator(estimator),
          m_baseYear(resolver.inputs.baseYear) {}

    void resolve(ZoneInputs& zone) {
        RegressionInputs& model = *zone.regression;
        std::vector<TrendLine> scenarios;
        for (const QString& name : trendScenarios)
            scenarios.push_back(scenarioOf(name, zone.name));
        const std::optional<TrendLine> observed = observedOf(zone);
        for (const TrendLine& line : scenarios)
            model.trendPaths.push_back(pathOf(line));
        if (observed)
            model.trendPaths.push_back(pathOf(*observed));

        if (m_start < 0)
            m_start = fixedZero();
        model.trend = m_resolver.series(centralKey, {zone.name}, m_baseYear);
        if (model.trend.empty())
            model.trend = centralOf(scenarios, observed, zone.name);
        model.trend.insert(model.trend.begin(), {m_baseYear, m_start});
    }

private:
    ParameterId fixedZero() {
        m_resolver.inputs.parameters.push_back({centralKey, {}, m_baseYear});
        return static_cast<ParameterId>(m_resolver.inputs.parameters.size() - 1);
    }

    bool isCounted(const QString& name, const QString& zone) const {
        return m_settings.text(trendChoicePrefix + name, {zone}) == u"1";
    }

    TrendLine scenarioOf(const QString& name, const QString& zone) const {
        TrendLine line{name, {{m_baseYear, 0}}, isCounted(name, zone)};
        for (const SettingValue& point : m_settings.value(trendScenarioPrefix + name, {zone}).values) {
            if (point.year > m_baseYear && !isBlank(point.number()))
                line.points[*point.year] = point.number();
        }
        return line;
    }

    std::optional<TrendLine> observedOf(ZoneInputs& zone) {
        const bool counted = isCounted(observedTrend, zone.name);
        const std::shared_ptr<const regression::ResidualModel> residuals = zone.regression->residuals =
            m_estimator.residuals(zone.name);
        const double typed = m_settings.number(observedKey, {zone.name});
        if (isBlank(typed) && !residuals) {
            if (counted)
                m_estimator.findings.add(
                    zone.name,
                    {Severity::Note,
                     {.key = observedKey},
                     Tr::tr("There is no observed trend, because under five years of returns remain to fit."),
                     Tr::tr("Add history, or type a trend in.")});
            return std::nullopt;
        }
        const double rate = isBlank(typed) ? residuals->trend.value : typed;
        m_resolver.inputs.factors.push_back(
            {zone.name, observedKey, rate,
             isBlank(typed)
                 ? Tr::tr("the model's residuals over %1 years; standard error %2")
                       .arg(residuals->years.size())
                       .arg(residuals->trend.standardError, 0, 'g', 2)
                 : Tr::tr("typed in scenario %1").arg(m_settings.value(observedKey, {zone.name}).scenario)});
        const double typedYears = m_settings.number(observedKey + ".years", {zone.name});
        const int years = isBlank(typedYears) ? 0 : static_cast<int>(std::clamp(typedYears, 0.0, 100.0));
        return TrendLine{observedTrend, {{m_baseYear, 0}, {m_baseYear + years, rate * years}}, counted};
    }

    TrendPath pathOf(const TrendLine& line) const {
        const int last = line.name == observedTrend ? line.points.rbegin()->first : latestYear;
        TrendPath path{line.name, {}, line.counted};
        for (int year = m_baseYear; year <= std::min(last, m_resolver.inputs.finalYear); ++year)
            path.changes.push_back(line.at(year));
        return path;
    }

    /// P10 and P90 are the outer scenarios, and the mode is the mean of the inner two.
    static QString spreadIn(const std::vector<TrendLine>& scenarios, int year) {
        std::vector<double> values(scenarios.size());
        std::ranges::transform(scenarios, values.begin(),
                               [year](const TrendLine& line) { return line.at(year); });
        std::ranges::sort(values);
        if (values.back() - values.front() < 1e-9)
            return {};
        return QString("pert(p10=%1,mode=%2,p90=%3)")
            .arg(formatNumber(values[0]), formatNumber((values[1] + values[2]) / 2), formatNumber(values[3]));
    }

    /// Changes are averaged, not levels, so that the trend does not jump when the observed one stops
    /// counting.
    DatedSeries centralOf(const std::vector<TrendLine>& scenarios, const std::optional<TrendLine>& observed,
                          const QString& zone) {
        std::vector<TrendLine> lines = scenarios;
        if (observed)
            lines.push_back(*observed);
        std::set<int> years;
        for (const TrendLine& line : lines) {
            for (const auto& point : line.points) {
                if (point.first > m_baseYear && (line.counted || line.name != observedTrend))
                    years.insert(point.first);
            }
        }
        // With nothing counted there is no trend, and so no doubt about one.
        const bool any = std::ranges::any_of(lines, &TrendLine::counted);
        DatedSeries series;
        double level = 0;
        int from = m_baseYear;
        for (const int year : any ? years : std::set<int>()) {
            double change = 0;
            double count = 0;
            for (const TrendLine& line : lines) {
                if (line.counted && (line.name != observedTrend || year <= line.points.rbegin()->first)) {
                    change += line.at(year) - line.at(from);
                    ++count;
                }
            }
            level = std::max(level + change / std::max(count, 1.0),
                             m_settings.catalogue().spec(centralKey).range.low);
            series.push_back({year, pointOf(year, level, spreadIn(scenarios, year), zone)});
            from = year;
        }
        const auto isAbove = [&](const TrendLine& line) { return line.at(from) > level + 1e-9; };
        const auto isBelow = [&](const TrendLine& line) { return line.at(from) < level - 1e-9; };
        if (any && !m_settings.spread(centralKey, {zone}) &&
            (std::ranges::none_of(scenarios, isAbove) != std::ranges::none_of(scenarios, isBelow)))
            m_estimator.findings.warn(zone, {.key = centralKey},
                                      Tr::tr("The central trend ends at or beyond the outer trend scenarios, "
                                             "which are the fan's P10 and P90."),
                                      Tr::tr("Widen those scenarios, or give central_trend a distribution."));
        return series;
    }

    /// Technology and habits are common to the zones, so one draw serves them all.
    ParameterId pointOf(int year, double value, const QString& spread, const QString& zone) {
        const ParameterId id = m_resolver.derived(centralKey, {zone}, value, spread, year);
        Parameter& parameter = m_resolver.inputs.parameters[id];
        if (parameter.spreadOrigin != SpreadOrigin::Typed) {
            parameter.spreadWhere = {};
            parameter.spreadOrigin = SpreadOrigin::Assumed;
        }
        return id;
    }

    Resolver& m_resolver;
    const Settings& m_settings;
    FactorEstimator& m_estimator;
    int m_baseYear;
    ParameterId m_start = -1;
};

} // namespace

void resolveTrendScenarios(Resolver& resolver, FactorEstimator& estimator) {
    TrendResolver trends(resolver, estimator);
    for (ZoneInputs& zone : resolver.inputs.zones) {
        if (zone.regression)
            trends.resolve(zone);
    }
}

} // namespace tapcast
