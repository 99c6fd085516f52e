#include "core/forecast/factors/estimator.h"

#include "core/base/tr.h"
#include "core/forecast/factors/origins.h"
#include "core/studies/regression/residual_model.h"
#include "core/studies/weather/summers.h"

#include <numeric>

namespace tapcast {
namespace {

// A value that checkProject() refuses is read as the default, so that resolving can go on.

template <class Enum>
Enum choiceOf(const Settings& settings, const QString& key, const Where& where) {
    const std::vector<SettingWord>& words = settings.catalogue().spec(key).words;
    const auto found = std::ranges::find(words, settings.text(key, where), &SettingWord::word);
    return static_cast<Enum>(found == words.end() ? 0 : found - words.begin());
}

double numberOf(const Settings& settings, const QString& key, const Where& where) {
    const SettingSpec& spec = settings.catalogue().spec(key);
    const double number = settings.number(key, where);
    return spec.range.holds(number) ? number : spec.defaults.front().number();
}

int wholeOf(const Settings& settings, const QString& key, const Where& where = {}) {
    return static_cast<int>(numberOf(settings, key, where));
}

std::vector<int> yearsOf(const QString& text) {
    return text == noneWord ? std::vector<int>() : parseYears(text).value_or(std::vector<int>());
}

weather::YearFactorOptions yearOptions(const Settings& settings, const Where& where, int baseYear) {
    const QString dryYears = settings.text("dry_years", where);
    return {choiceOf<weather::FactorMethod>(settings, "factor.method", where),
            baseYear,
            dryYears == autoWord ? std::nullopt : std::optional(yearsOf(dryYears)),
            settings.year("dry_year", where),
            yearsOf(settings.text("factor.leave_out", where)),
            settings.text("factor.terms", where) == u"year-and-metering"};
}

weather::PeakOptions peakOptions(const Settings& settings, const Where& where) {
    return {wholeOf(settings, "year_start_month"),
            wholeOf(settings, "peak.days", where),
            wholeOf(settings, "peak.first_month", where),
            wholeOf(settings, "peak.last_month", where),
            numberOf(settings, "peak.suspect_share", where),
            settings.text("peak.suspect_days", where) == u"exclude",
            choiceOf<weather::PeakMeasure>(settings, "peak.measure", where),
            choiceOf<stats::ExtremeFamily>(settings, "peak.distribution", where),
            numberOf(settings, "peak.return_period", where)};
}

bool isCompanyWide(const YearWorkings& workings) {
    return (workings.record ? workings.record->zone() : workings.zone) == companyName;
}

} // namespace

FactorEstimator::FactorEstimator(Resolver& resolver)
    : findings(resolver.inputs.yearStyle), m_resolver(resolver) {
    for (const ZoneInputs& zone : resolver.inputs.zones) {
        m_positions.insert(zone.name, static_cast<int>(m_zones.size()));
        m_zones << zone.name;
    }
}

QString FactorEstimator::levelOf(const QString& zone) const {
    return m_resolver.settings.text("factor.level", whereOf(zone)) == companyName ? companyName : zone;
}

std::vector<int> FactorEstimator::partsOf(const QString& zone) const {
    if (zone != companyName)
        return m_positions.contains(zone) ? std::vector{m_positions.value(zone)} : std::vector<int>();
    std::vector<int> all(m_zones.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::shared_ptr<const DemandRecord> FactorEstimator::recordOf(const QString& zone) {
    if (!m_demand) {
        m_demand = demandRecords(m_resolver.project, m_zones);
        reviewDemandTables(m_resolver.project, m_zones, *m_demand, m_resolver.problems);
    }
    std::shared_ptr<const DemandRecord> record = m_demand->value(zone, m_demand->value(companyName));
    if (record)
        reviewRecord(*record, findings);
    return record;
}

YearWorkings FactorEstimator::workYears(const QString& zone) {
    const Settings& settings = m_resolver.settings;
    const Where where = whereOf(zone);
    YearWorkings workings{.zone = zone, .options = yearOptions(settings, where, m_resolver.inputs.baseYear)};
    if (!m_weather) {
        m_weather = weatherRecords(m_resolver.project);
        reviewStations(*m_weather, m_resolver.problems);
        if (!m_resolver.inputs.models.empty())
            m_returns.emplace(m_resolver);
    }
    weather::History history = m_returns ? m_returns->of(partsOf(zone)) : weather::History();
    const weather::Seasons seasons{wholeOf(settings, "year_start_month"),
                                   wholeOf(settings, "weather.summer_start", where)};
    if (workings.options.method == weather::FactorMethod::SummerWinter)
        workings.record = recordOf(zone);
    if (workings.record) {
        const std::shared_ptr<const weather::History> seasonal = workings.record->seasons(seasons);
        for (const auto& [year, halves] : *seasonal) {
            weather::PastYear& past = history[year];
            past.summerMlD = halves.summerMlD;
            past.winterMlD = halves.winterMlD;
            past.overWinter = halves.overWinter;
        }
    }
    workings.station = m_resolver.chosenName("weather.station", where);
    if (const auto record = m_weather->constFind(workings.station); record != m_weather->constEnd())
        workings.temperature = weather::addSummers(history, *record, seasons);
    workings.factors = weather::estimateYearFactors(history, workings.options);
    reviewYears(workings, findings);
    return workings;
}

const YearWorkings& FactorEstimator::years(const QString& zone) {
    const QString level = levelOf(zone);
    const auto found = m_years.find(level);
    return found != m_years.end() ? found->second : m_years.emplace(level, workYears(level)).first->second;
}

const PeakWorkings& FactorEstimator::peaks(const QString& zone) {
    const QString level = levelOf(zone);
    const auto [entry, added] = m_peaks.try_emplace(level);
    PeakWorkings& workings = entry->second;
    if (added) {
        workings = {.zone = level,
                    .record = recordOf(level),
                    .options = peakOptions(m_resolver.settings, whereOf(level))};
        if (workings.record) {
            workings.summary = workings.record->peaks(workings.options);
            reviewPeaks(workings, m_resolver.inputs.baseYear, findings);
        }
    }
    return workings;
}

std::shared_ptr<const regression::ResidualModel> FactorEstimator::residuals(const QString& zone) {
    const YearWorkings& workings = years(zone);
    const auto [entry, added] = m_residuals.try_emplace(workings.zone);
    if (added && m_returns) {
        if (!m_backcast)
            m_backcast.emplace(m_resolver);
        if (auto model = regression::fitResidualModel(
                workings.factors, m_backcast->pccOf(partsOf(workings.zone)), m_resolver.inputs.baseYear))
            entry->second = std::make_shared<const regression::ResidualModel>(std::move(*model));
    }
    return entry->second;
}

WorkedFactor FactorEstimator::normalFromResiduals(const QString& zone, Status status) {
    const std::shared_ptr<const regression::ResidualModel> model = residuals(zone);
    if (!model || isBlank(model->normalFactor.value))
        return {
            normalFactorKeys.at(status),
            {},
            Tr::tr(
                "the residuals need weather in the base year, and five years with both returns and weather")};
    return {normalFactorKeys.at(status), model->normalFactor,
            Tr::tr("the household model's residuals over %1 years, against %2")
                .arg(model->years.size())
                .arg(describe(*model->variable)),
            levelOf(zone) == companyName};
}

WorkedFactor FactorEstimator::normal(const QString& zone, Status status) {
    const YearWorkings& workings = years(zone);
    if (workings.options.method == weather::FactorMethod::Residual)
        return normalFromResiduals(zone, status);
    const weather::Homes homes = status == Measured ? weather::MeasuredHomes : weather::UnmeasuredHomes;
    return {normalFactorKeys.at(homes), workings.factors.normal.at(homes),
            normalOrigin(workings, homes, m_resolver.inputs.yearStyle), isCompanyWide(workings)};
}

WorkedFactor FactorEstimator::dry(const QString& zone) {
    const YearWorkings& workings = years(zone);
    return {dryFactorKey, workings.factors.dry, dryOrigin(workings, m_resolver.inputs.yearStyle),
            isCompanyWide(workings)};
}

double FactorEstimator::reportedDemand(const QString& zone) {
    if (!m_reported.contains(zone)) {
        double sum = 0;
        for (const int part : partsOf(zone)) {
            for (const BaseReturn& base : m_resolver.inputs.zones[part].base)
                sum += base.mlD;
        }
        m_reported.insert(zone, sum);
    }
    return m_reported.value(zone);
}

double FactorEstimator::normalDemand(const QString& zone) {
    if (m_normal.contains(zone))
        return m_normal.value(zone);
    double sum = 0;
    for (const int part : partsOf(zone)) {
        const ZoneInputs& inputs = m_resolver.inputs.zones[part];
        for (const Status status : {Unmeasured, Measured}) {
            const double typed = m_resolver.settings.number(normalFactorKeys.at(status), {inputs.name});
            const double factor = isBlank(typed) ? normal(inputs.name, status).estimate.value : typed;
            sum += inputs.base.at(status).mlD * (isBlank(factor) ? 1 : factor);
        }
    }
    m_normal.insert(zone, sum);
    return sum;
}

WorkedFactor FactorEstimator::peak(const QString& zone) {
    const PeakWorkings& workings = peaks(zone);
    const weather::PeakMeasure measure = workings.options.measure;
    WorkedFactor worked{measure == weather::PeakMeasure::Volume ? peakVolumeKey : peakFactorKey};
    if (!workings.summary || !workings.summary->fit) {
        worked.origin = peakShortfall(workings);
        return worked;
    }
    const QString& source = workings.record->zone();
    double scale = 1;
    if (measure == weather::PeakMeasure::Volume && source != zone) {
        scale = reportedDemand(zone) / reportedDemand(source);
    } else if (measure == weather::PeakMeasure::Absolute) {
        // The factor multiplies the normal year, so the base year's own weather comes out of its mean.
        const weather::YearPeak& year = *workings.referenceYear(m_resolver.inputs.baseYear);
        const bool normalised = year.year == m_resolver.inputs.baseYear && reportedDemand(source) > 0;
        scale = (normalised ? reportedDemand(source) / normalDemand(source) : 1) / year.meanMlD;
    }
    const stats::ReturnLevel& level = workings.summary->fit->levels.front();
    worked.estimate = {level.value * scale, level.standardError * scale};
    worked.origin = peakOrigin(workings, zone, scale, m_resolver.settings.catalogue());
    worked.companyWide = source == companyName;
    return worked;
}

} // namespace tapcast
