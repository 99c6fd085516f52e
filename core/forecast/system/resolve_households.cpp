#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/base/units.h"
#include "core/forecast/stages/overlays.h"
#include "core/forecast/system/panel_mix.h"
#include "core/forecast/system/resolve.h"
#include "core/project/whole_system.h"
#include "core/studies/fields.h"

#include <algorithm>

namespace tapcast {
namespace {

class HouseholdResolver {
public:
    HouseholdResolver(Resolver& resolver, SavedPanel& study)
        : m_resolver(resolver), m_inputs(resolver.inputs), m_settings(resolver.settings),
          m_problems(resolver.problems), m_study(study),
          m_dwellings(seriesIn(resolver, tables::dwellings, "group")) {}

    void resolve(ZoneInputs& zone, ZoneSystem& system, std::vector<WeatherDriven>& driven) {
        std::optional<PanelMix> mix;
        if (usesPanel(m_settings, zone.name) && hasStudy()) {
            PanelMix& own = mix.emplace(m_study, zone.name, m_inputs.yearCount());
            applyDwellings(own, zone);
            PanelInputs& model = zone.panel.emplace(
                PanelInputs{m_study.name, own.litres(), m_resolver.parameter("panel.error", {zone.name})});
            model.hasEnsemble = !m_study.weather.members.empty();
            dropSwitches(zone);
            if (!own.hasOwnZone() && m_study.levels.front().zone != companyName)
                m_unsampled << zone.name;
            driven.push_back(
                {&m_study.weather, own.hasOwnZone() ? zone.name : companyName, zone.name, "ensemble.uplift",
                 model.litres.front() * (zone.base[Measured].homes + zone.base[Unmeasured].homes) /
                     litresPerMegalitre,
                 &model.climate});
            m_inputs.factors.push_back(
                {zone.name, "panel.litres", model.litres.front(),
                 Tr::tr("l/home/day in the base year, from the study %1").arg(m_study.name)});
        }
        system.priceChange = m_resolver.series("price.change", {zone.name}, m_inputs.baseYear);
        if (system.priceChange.empty())
            return;
        if (!m_noChange)
            m_noChange = zeroParameter();
        system.priceChange.insert(system.priceChange.begin(), {m_inputs.baseYear, *m_noChange});
        zone.price = priceOf(zone, system.priceChange, mix);
    }

    void report() const {
        const Place place = m_settings.place("panel.study");
        if (!m_study.levels.empty() && !m_study.lostSegments.isEmpty())
            m_problems.warn(place,
                            Tr::tr("These segments of the study %1 give no forecast, so the others stand in "
                                   "for their homes: %2.")
                                .arg(m_study.name, someOf(m_study.lostSegments)),
                            Tr::tr("Its segments table says why. Join them to other segments."));
        if (!m_unsampled.isEmpty())
            m_problems.warn(place,
                            Tr::tr("The study %1 has no properties in %2, so all its zones stand in.")
                                .arg(m_study.name, listZones(m_unsampled)),
                            Tr::tr("Check that the study and the project name their zones alike."));
        if (!m_withSwitches.isEmpty())
            m_problems.note(
                m_settings.place("metering"),
                Tr::tr("The panel model has no cohort split, so the metering plan does nothing in %1.")
                    .arg(listZones(m_withSwitches)));
        if (m_lacksPrice)
            m_problems.warn(
                m_settings.place("price.elasticities"),
                Tr::tr("The panel study has no response to price, so the published elasticities are used."),
                Tr::tr("Choose them here, or give the study prices that change."));
        if (const Setting* given = m_settings.given("price.change");
            given && !given->values.empty() && given->values.front().year <= m_inputs.baseYear)
            m_problems.warn(
                m_settings.place("price.change"),
                Tr::tr("A change in price counts from the base year, so points up to %1 are unused.")
                    .arg(m_inputs.yearText(m_inputs.baseYear)),
                Tr::tr("Give it later years."));
    }

private:
    /// Not by Resolver::derived(), which would give it the series' distribution.
    ParameterId zeroParameter() {
        m_inputs.parameters.push_back({.key = "price.change", .year = m_inputs.baseYear});
        return static_cast<ParameterId>(m_inputs.parameters.size() - 1);
    }

    bool loadPanel(const Study* study, const QString& key, SavedPanel& saved) {
        if (!study) {
            m_problems.error(
                m_settings.place("model"),
                Tr::tr("The panel model needs a study of meter reads, and the project has none."),
                Tr::tr("Load reads on the Panel page, or choose another model."));
            return false;
        }
        saved = savedPanelOf(*study);
        if (saved.levels.empty())
            m_problems.error(
                m_settings.place(key), Tr::tr("The study %1 cannot give a forecast.").arg(study->name),
                study->options.contains("y") ? Tr::tr("Choose a study of meter reads.") : saved.whyNone);
        return !saved.levels.empty();
    }

    bool hasStudy() {
        if (!std::exchange(m_sought, true))
            loadPanel(chosenStudy(m_resolver, "panel.study", panelKind), "panel.study", m_study);
        return !m_study.levels.empty();
    }

    void dropSwitches(ZoneInputs& zone) {
        if (std::ranges::any_of(zone.cohorts,
                                [](const CohortInputs& cohort) { return !cohort.switches.empty(); }))
            m_withSwitches << zone.name;
        for (CohortInputs& cohort : zone.cohorts)
            cohort.switches.clear();
    }

    void applyDwellings(PanelMix& mix, const ZoneInputs& zone) {
        const Table& table = m_resolver.project.table(tables::dwellings);
        const auto given = m_dwellings.find(m_dwellings.contains(zone.name) ? zone.name : QString());
        if (given == m_dwellings.end())
            return;
        QStringList known;
        for (const PanelLevel& level : m_study.levels)
            known << level.group;
        known.removeDuplicates();
        std::map<QString, std::vector<double>> homes;
        std::vector<double> totals(m_inputs.yearCount());
        for (const auto& [group, rows] : given->second) {
            if (!known.contains(group))
                return m_problems.error(
                    table.place(rows.begin()->second, "group"),
                    Tr::tr("The study %1 forecasts no group \"%2\".").arg(m_study.name, group),
                    suggest(group, known), group);
            homes[group] = yearlyValues(table.column("properties"), rows, m_inputs);
            std::ranges::transform(totals, homes[group], totals.begin(), std::plus());
        }
        if (const auto empty = std::ranges::find_if(totals, [](double total) { return total <= 0; });
            empty != totals.end())
            return m_problems.error(
                table.place(),
                Tr::tr("%1 has no dwellings in %2.")
                    .arg(zone.name, m_inputs.yearText(m_inputs.baseYear + (empty - totals.begin()))),
                Tr::tr("Give one of its groups some."));
        mix.setDwellings(homes);
    }

    /// The study that price.elasticities names; null for none, or after an error.
    const SavedPanel* namedStudy() {
        const QString key = "price.elasticities";
        const Study* study =
            m_settings.text(key) == autoWord ? nullptr : chosenStudy(m_resolver, key, panelKind);
        if (study && m_named.name.isEmpty())
            loadPanel(study, key, m_named);
        return m_named.levels.empty() ? nullptr : &m_named;
    }

    std::optional<FittedPrice> fittedPrice(const ZoneInputs& zone, const DatedSeries& change,
                                           const std::optional<PanelMix>& own) {
        const SavedPanel* named = namedStudy();
        const bool runs =
            own && (named ? named->name == m_study.name : m_settings.text("price.elasticities") == autoWord);
        if (!runs && !named)
            return std::nullopt;
        const PanelMix mix = runs ? *own : PanelMix(*named, zone.name, 1);
        const std::optional<PanelMix::LongRun> longRun = mix.longRun();
        m_lacksPrice = m_lacksPrice || !longRun;
        if (!longRun)
            return std::nullopt;
        const QString key = "price.response";
        const double error = std::abs(longRun->error / longRun->rise);
        FittedPrice fit{runs ? m_study.name : named->name, longRun->rise, longRun->fall,
                        m_settings.text(key) == autoWord
                            ? m_resolver.derived(key, {}, 1,
                                                 error > 1e-9 && error < 1e9
                                                     ? "normal(sd=" + QString::number(error, 'g', 4) + ')'
                                                     : QString())
                            : m_resolver.parameter(key),
                        std::vector<double>(m_inputs.yearCount(), 1)};
        for (const auto& [name, value] : {std::pair("price.rise", fit.rise), {"price.fall", fit.fall}})
            m_inputs.factors.push_back(
                {zone.name, name, value,
                 Tr::tr("long-run elasticity from the study %1, weighted by use").arg(fit.study)});
        if (runs)
            findTiming(fit, mix, change);
        return fit;
    }

    void findTiming(FittedPrice& fit, const PanelMix& mix, const DatedSeries& change) const {
        const std::vector<double> values = m_inputs.centralValues();
        std::vector<double> prices;
        for (int year = m_inputs.baseYear; year <= m_inputs.horizon; ++year)
            prices.push_back(1 + stages::overlayUplift(change, values.data(), year));
        const double month = m_settings.number("year_start_month");
        fit.timing = mix.runForward(prices, month >= 1 && month <= 12 ? static_cast<int>(month) : 1);
        for (size_t step = 0; step < prices.size(); ++step)
            fit.timing[step] /= std::pow(prices[step], prices[step] > 1 ? fit.rise : fit.fall);
    }

    PriceInputs priceOf(const ZoneInputs& zone, const DatedSeries& change,
                        const std::optional<PanelMix>& mix) {
        PriceInputs price{m_inputs.baseYear, change, fittedPrice(zone, change, mix)};
        if (price.fit)
            return price;
        price.single = {m_resolver.parameter("price.single.rise"), m_resolver.parameter("price.single.fall")};
        price.multi = {m_resolver.parameter("price.multi.rise"), m_resolver.parameter("price.multi.fall")};
        price.singleShare = m_resolver.parameter("price.single_share", {zone.name});
        return price;
    }

    Resolver& m_resolver;
    Inputs& m_inputs;
    const Settings& m_settings;
    Problems& m_problems;
    SavedPanel& m_study;
    std::map<QString, std::map<QString, DatedRows>> m_dwellings;
    SavedPanel m_named;
    bool m_sought = false;
    bool m_lacksPrice = false;
    std::optional<ParameterId> m_noChange;
    QStringList m_unsampled;
    QStringList m_withSwitches;
};

} // namespace

void resolveHouseholds(Resolver& resolver, SystemInputs& system, SavedPanel& study,
                       std::vector<WeatherDriven>& driven) {
    HouseholdResolver households(resolver, study);
    for (size_t zone = 0; zone < system.zones.size(); ++zone)
        households.resolve(resolver.inputs.zones[zone], system.zones[zone], driven);
    households.report();
}

} // namespace tapcast
