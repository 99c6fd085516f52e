#include "core/studies/nonresidential/analysis.h"

#include "core/base/tr.h"
#include "core/base/units.h"
#include "core/stats/tails.h"
#include "core/studies/econometric/outlook.h"
#include "core/studies/nonresidential/model.h"

#include <algorithm>

namespace tapcast::nonresidential {
namespace {

using namespace econometric;

struct Fitted {
    const Series& series;
    Model model;
};

Table seriesTable(const QString& name, std::vector<ColumnHeading> headings) {
    headings.insert(headings.begin(),
                    {textHeading("zone", Tr::tr("Zone")), textHeading("segment", Tr::tr("Segment"))});
    return {name, headings};
}

double actualOf(const Series& series, int index) {
    return series.litres[index] * series.properties[index] / litresPerMegalitre;
}

double lastCountOf(const Series& series) {
    const auto last = std::find_if_not(series.litres.rbegin(), series.litres.rend(), isBlank);
    return series.properties[series.litres.rend() - last - 1];
}

/// Litres a day for each property, over twelve months from `first`.
double yearOfUse(const Model& model, int first, const std::function<WeatherValues(int month)>& anomalies) {
    constexpr Monthly days = {31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    double litres = 0;
    for (int month = first; month < first + 12; ++month)
        litres += days[month % 12] * model.litres(month, anomalies(month));
    return litres / 365.25;
}

double usualUse(const Model& model) {
    return yearOfUse(model, 0, [](int) { return WeatherValues{}; });
}

std::vector<Table> modelTables(const History& history, const std::vector<Fitted>& fits) {
    const QString unit = history.counted ? Tr::tr("l/property/day") : Tr::tr("l/day");
    Table levels =
        seriesTable("levels", {numberHeading("properties", Tr::tr("Properties"), 0),
                               numberHeading("level", Tr::tr("Level (%1)").arg(unit), 1),
                               numberHeading("ml_d", Tr::tr("Average weather (Ml/d)"), 3),
                               numberHeading("r_squared", Tr::tr("R²"), 3),
                               numberHeading("price_ratio", Tr::tr("Last price ÷ the level's"), 3)});
    Table coefficients =
        seriesTable("coefficients",
                    {textHeading("term", Tr::tr("Term")), numberHeading("estimate", Tr::tr("Estimate"), 2),
                     numberHeading("std_error", Tr::tr("Standard error"), 2),
                     numberHeading("t", Tr::tr("t"), 2), numberHeading("p", Tr::tr("p"), 4)});
    Table seasons = seriesTable("seasons", {numberHeading("month", Tr::tr("Month"), 0),
                                            numberHeading("factor", Tr::tr("Seasonal factor"), 3)});
    Table months = seriesTable("series", {{"month", ColumnType::Date, Tr::tr("Month")},
                                          numberHeading("litres", Tr::tr("Use (%1)").arg(unit), 1),
                                          numberHeading("deseasonalised", Tr::tr("Deseasonalised"), 1),
                                          numberHeading("corrected", Tr::tr("Weather-corrected"), 1)});
    const int endDay = firstDayOfMonth(history.firstMonth + history.months);
    for (const auto& [series, model] : fits) {
        const QString& zone = history.zones[series.zone];
        const stats::LeastSquares& fit = model.regression;
        levels.appendRow({zone, series.segment, history.counted ? lastCountOf(series) : blank, model.level,
                          usualUse(model) * lastCountOf(series) / litresPerMegalitre, fit.rSquared,
                          history.prices.over(endDay - 1, endDay) / model.levelPrice});
        for (qsizetype term = 0; term < fit.terms.size(); ++term) {
            const double t = fit.estimates[term] / fit.standardErrors[term];
            coefficients.appendRow({zone, series.segment, fit.terms[term], fit.estimates[term],
                                    fit.standardErrors[term], t, stats::twoSidedT(t, fit.degreesOfFreedom)});
        }
        for (int month = 0; month < 12; ++month)
            seasons.appendRow({zone, series.segment, month + 1.0, model.seasons[month]});
        for (int index = 0; index < history.months; ++index) {
            const int month = history.firstMonth + index;
            const double adjusted = series.litres[index] / model.seasons[month % 12];
            months.appendRow({zone, series.segment, monthCell(month), series.litres[index], adjusted,
                              adjusted - model.weatherEffect(anomaliesIn(history, series, month))});
        }
    }
    return {levels, coefficients, seasons, months};
}

/// From the year of the level on: before it, a shortfall is only the trend that the forecast leaves behind.
Table biasTable(const History& history, const std::vector<Fitted>& fits, const Options& options) {
    ZoneSums shortfalls(history.zones, 1);
    for (const auto& [series, model] : fits) {
        double sum = 0;
        double count = 0;
        for (int index = std::max(model.levelFrom, 0); index < history.months; ++index) {
            const double shortfall =
                actualOf(series, index) - hindcastOf(history, series, model, index, options);
            sum += isBlank(shortfall) ? 0 : shortfall;
            count += isBlank(shortfall) ? 0 : 1;
        }
        shortfalls.add(series.zone, 0, count > 0 ? sum / count : 0);
    }
    Table table("bias", {textHeading("zone", Tr::tr("Zone")),
                         numberHeading("ml_d", Tr::tr("Mean shortfall (Ml/d)"), 4)});
    for (qsizetype zone = 0; zone < shortfalls.zones().size(); ++zone)
        table.appendRow({shortfalls.zones()[zone], shortfalls.at(zone, 0)});
    return table;
}

/// The latest use before `limit` in the same calendar month as `index`.
double sameMonthBefore(const Series& series, int index, int limit) {
    for (index -= 12; index >= 0; index -= 12) {
        if (index < limit && !isBlank(series.litres[index]))
            return actualOf(series, index);
    }
    return blank;
}

Table hindcastOfAll(const History& history, const std::vector<Fitted>& fits, const Options& options,
                    const Place& place, Problems& problems) {
    const int cut = history.months - options.holdout;
    std::vector<ZoneSums> sums(5, ZoneSums(history.zones, history.months));
    QStringList untested;
    for (const Fitted& each : fits) {
        const Series& series = each.series;
        const Model model = fitSeries(history, series, cut, options);
        if (!model.ok())
            untested << series.segment;
        for (int index = 0; model.ok() && index < history.months; ++index) {
            if (isBlank(series.litres[index]))
                continue;
            const std::array values = {
                1.0, actualOf(series, index),
                index < model.levelFrom ? blank : hindcastOf(history, series, model, index, options),
                index < model.levelFrom ? blank : sameMonthBefore(series, index, index),
                index < cut ? blank : sameMonthBefore(series, index, cut)};
            for (size_t column = 0; column < values.size(); ++column)
                sums[column].add(series.zone, index, values[column]);
        }
    }
    untested.removeDuplicates();
    if (!untested.isEmpty())
        problems.note(
            place,
            Tr::tr("The hindcast leaves out series with too little before the last %1 months, in: %2.")
                .arg(QString::number(options.holdout), someOf(untested)),
            Tr::tr("Hold out fewer months to test them."));
    Table table =
        hindcastTable(Tr::tr("Ml/d"), 3,
                      {numberHeading("last_year", Tr::tr("Same month last year (Ml/d)"), 3),
                       numberHeading("last_fitted_year", Tr::tr("Same month, last year fitted (Ml/d)"), 3)});
    for (qsizetype zone = 0; zone < sums[0].zones().size(); ++zone) {
        for (int index = 0; index < history.months; ++index) {
            if (sums[0].at(zone, index) > 0)
                table.appendRow({sums[0].zones()[zone], monthCell(history.firstMonth + index),
                                 index < cut ? 0.0 : 1.0, sums[1].at(zone, index), sums[2].at(zone, index),
                                 sums[3].at(zone, index), sums[4].at(zone, index)});
        }
    }
    return table;
}

std::vector<Table> weatherTables(const History& history, const std::vector<Fitted>& fits,
                                 const Options& options) {
    WeatherUse use(history.zones, history.weather, options.yearStartMonth);
    std::map<std::pair<int, int>, std::vector<WeatherValues>> projected;
    for (const Fitted& each : fits) {
        const Series& series = each.series;
        const double count = lastCountOf(series);
        use.usual.add(series.zone, 0, count * usualUse(each.model));
        for (int member = 0; member < use.members.count(); ++member) {
            std::vector<WeatherValues>& usual = projected[{member, series.station}];
            if (usual.empty())
                usual = history.weather.members[member].stations[series.station].usual(1);
            use.members.add(series.zone, member,
                            count * yearOfUse(each.model, 0, [&usual](int month) { return usual[month]; }));
        }
        for (int year = 0; year < use.years.count(); ++year)
            use.years.add(series.zone, year,
                          count * yearOfUse(each.model,
                                            12 * (use.firstYear + year) + options.yearStartMonth - 1,
                                            [&](int month) { return anomaliesIn(history, series, month); }));
    }
    return use.tables();
}

} // namespace

const QStringList& tableNames() {
    static const QStringList names = {"levels",   "coefficients", "seasons", "series",       "bias",
                                      "hindcast", "accuracy",     "climate", "weather_years"};
    return names;
}

std::vector<Table> analyse(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems) {
    const std::optional<History> history = historyOf(data, tables, options, problems);
    if (!history)
        return {};
    const int levelEnd = 12 * options.levelYear.value_or(0) + options.yearStartMonth + 11;
    if (levelEnd > history->firstMonth + history->months) {
        problems.error(data.place(), Tr::tr("The data stops before the year of the level ends."),
                       Tr::tr("Choose an earlier level-year, or clear it."));
        return {};
    }
    std::vector<Fitted> fits;
    std::vector<Problem> failures;
    for (const Series& series : history->series) {
        Model model = fitSeries(*history, series, history->months, options);
        if (model.ok())
            fits.push_back({series, std::move(model)});
        else
            failures.push_back({Severity::Warning, data.place(),
                                Tr::tr("%1 in %2 is not modelled. %3")
                                    .arg(series.segment, history->zones[series.zone], model.whyNone),
                                Tr::tr("Add months, or join it to another segment.")});
    }
    for (Problem& failure : failures) {
        failure.severity = fits.empty() ? Severity::Error : Severity::Warning;
        problems.add(failure);
    }
    if (fits.empty())
        return {};
    if (history->weather.terms.empty())
        problems.note(data.place(),
                      Tr::tr("There is no weather table, so the model has no response to weather."));
    std::vector<Table> results = modelTables(*history, fits);
    // A row without a level, so that a forecast can say what it lacks.
    for (const Series& series : history->series) {
        if (std::ranges::none_of(fits, [&series](const Fitted& each) { return &each.series == &series; }))
            results.front().appendRow({history->zones[series.zone], series.segment});
    }
    const Table hindcast = hindcastOfAll(*history, fits, options, data.place(), problems);
    results.insert(results.end(),
                   {biasTable(*history, fits, options), hindcast, accuracyTable(hindcast, Tr::tr("Ml/d"))});
    for (Table& table : weatherTables(*history, fits, options))
        results.push_back(std::move(table));
    return results;
}

} // namespace tapcast::nonresidential
