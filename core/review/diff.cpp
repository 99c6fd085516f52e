#include "core/review/diff.h"

#include "core/base/tr.h"
#include "core/forecast/system/balance.h"
#include "core/forecast/tables/selection.h"
#include "core/review/figures.h"

#include <algorithm>

namespace tapcast {
namespace {

std::optional<Measures> measuresIn(const Forecast* forecast, const DiffFocus& focus, int year) {
    const std::optional<Slice> slice =
        forecast ? forecast->find(focus.zone, focus.cohort, focus.planning) : std::nullopt;
    if (!slice || year < forecast->inputs().baseYear || year > forecast->inputs().finalYear)
        return std::nullopt;
    const Totals& totals = forecast->at(*slice, year);
    const Balance balance = balanceOf(*forecast, *slice, year);
    return Measures{totals.mlD, totals.phc(), totals.pcc(), balance.input(), balance.surplus()};
}

Measures changeBetween(const Measures& from, const Measures& to) {
    Measures change{};
    std::ranges::transform(to, from, change.begin(), std::minus());
    return change;
}

class Attribution {
public:
    Attribution(const Version& from, const Version& to, Diff& diff, const RunOptions& options)
        : m_from(from), m_to(to), m_diff(diff), m_options(options) {}

    void goForwards(const std::vector<Departure>& departures) {
        std::vector<const Departure*> taken;
        Measures last = m_diff.before;
        Effect effect;
        for (const Departure& departure : departures) {
            taken.push_back(&departure);
            effect.departures.push_back(departure);
            if (const std::optional<Measures> now =
                    &departure == &departures.back() ? m_diff.after : measured(taken)) {
                effect.size = changeBetween(std::exchange(last, *now), *now);
                m_diff.effects.push_back(std::exchange(effect, {}));
            }
        }
    }

    /// Leaves the forward effects as they are if some step cannot be forecast.
    void goBackwards() {
        std::vector<Effect> effects = m_diff.effects;
        std::vector<const Departure*> taken;
        Measures last = m_diff.before;
        for (size_t index = effects.size(); index-- > 0;) {
            for (const Departure& departure : effects[index].departures)
                taken.push_back(&departure);
            const std::optional<Measures> now = index == 0 ? m_diff.after : measured(taken);
            if (!now)
                return;
            Measures& size = effects[index].size;
            std::ranges::transform(
                size, changeBetween(std::exchange(last, *now), *now), size.begin(),
                [](double forwards, double backwards) { return (forwards + backwards) / 2; });
        }
        m_diff.effects = effects;
    }

private:
    std::optional<Measures> measured(const std::vector<const Departure*>& taken) const {
        const Version version = blend(m_from, m_to, taken);
        Problems ignored;
        return measuresIn(runScenario(version.project, version.scenario, ignored, m_options).get(),
                          m_diff.focus, m_diff.focus.year.value_or(0));
    }

    const Version& m_from;
    const Version& m_to;
    Diff& m_diff;
    const RunOptions& m_options;
};

std::vector<ColumnHeading> changeHeadings() {
    return {{"item", ColumnType::Text, Tr::tr("Item")},
            {"old_value", ColumnType::Text, Tr::tr("Old value")},
            {"new_value", ColumnType::Text, Tr::tr("New value")}};
}

} // namespace

QString Effect::label() const {
    QStringList labels;
    for (const Departure& departure : departures)
        labels << departure.label;
    return labels.join(" + ");
}

std::optional<Diff> diff(const Version& from, const Version& to, const DiffFocus& focus, Problems& problems,
                         const RunOptions& options) {
    Diff result{runScenario(from.project, from.scenario, problems, options),
                runScenario(to.project, to.scenario, problems, options), focus};
    if (!result.from || !result.to)
        return std::nullopt;
    const int year =
        focus.year.value_or(std::min(result.from->inputs().finalYear, result.to->inputs().finalYear));
    result.focus.year = year;
    for (const Forecast* forecast : {result.from.get(), result.to.get()}) {
        checkSelection(*forecast, {{focus.zone}, {focus.cohort}, {planningName(focus.planning)}}, problems);
        checkYear(*forecast, year, problems);
    }
    const std::optional<Measures> before = measuresIn(result.from.get(), focus, year);
    const std::optional<Measures> after = measuresIn(result.to.get(), focus, year);
    if (!before || !after)
        return std::nullopt;
    result.before = *before;
    result.after = *after;

    std::vector<Departure> departures = departuresBetween(from, to);
    // With equal settings, two scenarios can still keep different parents' multipliers.
    if (departures.empty() && before->front() != after->front())
        departures.push_back({Departure::OfSetting, {}, Tr::tr("Target multiplier"), {"target_solve"}});
    Attribution attribution(from, to, result, options);
    attribution.goForwards(departures);
    attribution.goBackwards();
    return options.progress && options.progress->cancelled() ? std::nullopt : std::optional(result);
}

Table effectsTable(const Diff& diff) {
    std::vector<ColumnHeading> headings = changeHeadings();
    headings.insert(headings.begin(), {"scenario", ColumnType::Text, Tr::tr("Scenario")});
    headings.insert(headings.end(),
                    {{"ml_d", ColumnType::Number, Tr::tr("Effect (Ml/d)"), 3},
                     {"phc", ColumnType::Number, Tr::tr("On PHC (l/home/day)"), 2},
                     {"pcc", ColumnType::Number, Tr::tr("On PCC (l/head/day)"), 2},
                     {"distribution_input", ColumnType::Number, Tr::tr("On distribution input (Ml/d)"), 3},
                     {"surplus", ColumnType::Number, Tr::tr("On the surplus (Ml/d)"), 3}});
    Table table("effects", headings);
    const auto add = [&](const Change& change, const Measures& size) {
        table.appendRow({diff.to->inputs().scenario, change.item, change.oldValue, change.newValue, size[0],
                         size[1], size[2], size[3], size[4]});
    };
    for (const Effect& effect : diff.effects) {
        for (const Departure& departure : effect.departures)
            add(departure.change, &departure == &effect.departures.back()
                                      ? effect.size
                                      : Measures{blank, blank, blank, blank, blank});
    }
    add({"total", formatNumber(diff.before[0]), formatNumber(diff.after[0])},
        changeBetween(diff.before, diff.after));
    return table;
}

Table resultsTable(const Diff& diff) {
    Table table("results", {{"scenario", ColumnType::Text, Tr::tr("Scenario")},
                            {"measure", ColumnType::Text, Tr::tr("Measure")},
                            {"year", ColumnType::Year, Tr::tr("Year")},
                            {"old_value", ColumnType::Number, Tr::tr("Old value"), 2},
                            {"new_value", ColumnType::Number, Tr::tr("New value"), 2},
                            {"difference", ColumnType::Number, Tr::tr("Difference"), 2}});
    const Inputs& inputs = diff.to->inputs();
    table.setYearStyle(inputs.yearStyle);
    QStringList names = demandMeasureNames();
    if (hasWholeSystem(*diff.from) || hasWholeSystem(*diff.to))
        names << "distribution_input"
              << "surplus";
    for (qsizetype measure = 0; measure < names.size(); ++measure) {
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            const std::optional<Measures> was = measuresIn(diff.from.get(), diff.focus, year);
            const std::optional<Measures> is = measuresIn(diff.to.get(), diff.focus, year);
            if (was && is)
                table.appendRow({inputs.scenario, names[measure], static_cast<double>(year), was->at(measure),
                                 is->at(measure), is->at(measure) - was->at(measure)});
        }
    }
    return table;
}

Table cellsTable(const Project& from, const Project& to) {
    Table table("cells", changeHeadings());
    for (const Change& change : changesBetween(from, to))
        table.appendRow({change.item, change.oldValue, change.newValue});
    return table;
}

} // namespace tapcast
