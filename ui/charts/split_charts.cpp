#include "core/base/tr.h"
#include "core/forecast/breakdown.h"
#include "ui/charts/forecast_charts.h"
#include "ui/charts/headlines.h"
#include "ui/display.h"

#include <algorithm>

namespace tapcast {
namespace {

/// More lines than this cannot be told apart.
constexpr int mostZones = 14;

bool everHasHomes(const Forecast& forecast, const Slice& slice) {
    for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
        if (!forecast.at(slice, year).isEmpty())
            return true;
    }
    return false;
}

/// A series for each part of the slice's demand, in the view's unit.
void addParts(Chart& chart, const Forecast& forecast, const Slice& slice, Reading reading,
              const Breakdown& years, const QStringList& names, QString (*labelOf)(const QString&)) {
    for (int part = 0; part < names.size(); ++part) {
        Series series{labelOf(names[part]), Mark::Line, part};
        for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
            Totals totals = forecast.at(slice, year);
            totals.mlD = years[year - forecast.inputs().baseYear][part];
            series.append(year, readingOf(reading, totals, {}, {}));
        }
        chart.series.push_back(series);
    }
}

void addZones(Chart& chart, const Forecast& forecast, Slice slice, Reading reading) {
    std::vector<int> zones;
    for (int zone = 0; zone < forecast.company(); ++zone) {
        if (forecast.has(zone, slice.planning))
            zones.push_back(zone);
    }
    if (zones.size() > mostZones) {
        std::ranges::stable_sort(zones, std::greater(), [&](int zone) {
            return forecast.at({zone, forecast.all()}, forecast.inputs().baseYear).mlD;
        });
        chart.headline +=
            ' ' + Tr::tr("The %1 largest of %2 zones are drawn.").arg(mostZones).arg(zones.size());
        zones.resize(mostZones);
    }
    for (const int zone : zones) {
        slice.zone = zone;
        chart.series.push_back(scenarioSeries(forecast, slice, reading, forecast.zones()[zone],
                                              static_cast<int>(chart.series.size())));
    }
}

/// What each cohort adds to the whole's reading, so that the stack's top is the forecast.
void addCohortShares(Chart& chart, const Forecast& forecast, const Slice& whole, Reading reading) {
    for (const Slice& each : forecast.partsOf({0, whole.cohort, whole.planning})) {
        const Slice slice{whole.zone, each.cohort, whole.planning};
        if (!everHasHomes(forecast, slice) ||
            (reading == Reading::Penetration && slice.cohort == unmeasuredCohort))
            continue;
        Series series{cohortLabel(forecast.cohorts()[slice.cohort]), Mark::Line, slice.cohort};
        for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
            const Totals& own = forecast.at(slice, year);
            Totals share =
                reading == Reading::Homes || reading == Reading::People ? own : forecast.at(whole, year);
            share.mlD = own.mlD;
            if (reading == Reading::Occupancy)
                share.people = own.people;
            series.append(year,
                          readingOf(reading, share, own, forecast.at({whole.zone, forecast.all()}, year)));
        }
        chart.series.push_back(series);
    }
}

} // namespace

Chart splitChart(const ChartSource& source, Split split) {
    const Forecast& forecast = source.forecast();
    const View view = split == Split::Stage ? inWater(source.view) : source.view;
    const std::optional<Slice> slice = view.sliceIn(forecast);
    if (split == Split::Nothing || !slice)
        return climateChart(source);
    Chart chart = yearChart(forecast, view);
    chart.headline =
        trendHeadline(chart, forecastSeries(forecast, *slice, view.reading, {}, 0), infoOf(view.reading));
    const auto retitle = [&](const QString& first, const QString& second) {
        chart.title = source.results.scenario + ": " + first + " · " + second;
    };

    if (split == Split::Planning) {
        chart.headline = planningLabel(view.planning) + ". " + chart.headline;
        retitle(zoneLabel(view.zone), cohortLabel(view.cohort));
        for (const Planning planning : plannings) {
            if (forecast.has(slice->zone, planning))
                chart.series.push_back(scenarioSeries(
                    forecast, {slice->zone, slice->cohort, planning}, view.reading, planningLabel(planning),
                    planning == Planning::Dycp ? 5 : static_cast<int>(planning)));
        }
        addReported(chart, source.results.project, view);
    } else if (split == Split::Zone) {
        chart.headline = zoneLabel(view.zone) + ". " + chart.headline;
        retitle(cohortLabel(view.cohort), planningLabel(view.planning));
        addZones(chart, forecast, *slice, view.reading);
    } else if (split == Split::Cohort) {
        chart.headline = cohortLabel(view.cohort) + ". " + chart.headline;
        retitle(zoneLabel(view.zone), planningLabel(view.planning));
        for (int cohort = 0; cohort < forecast.measured(); ++cohort) {
            if (const Slice own{slice->zone, cohort, slice->planning}; everHasHomes(forecast, own))
                chart.series.push_back(scenarioSeries(forecast, own, view.reading,
                                                      cohortLabel(forecast.cohorts()[cohort]), cohort));
        }
    } else {
        addParts(chart, forecast, *slice, view.reading, stagesOf(forecast, *slice), stageNames(), stageLabel);
    }
    return chart;
}

Chart makeUpChart(const ChartSource& source, MakeUp parts) {
    const Forecast& forecast = source.forecast();
    const View view = parts == MakeUp::Cohorts ? source.view : inWater(source.view);
    const std::optional<Slice> slice = view.sliceIn(forecast);
    if (!slice)
        return noPeakChart();
    if (!everHasHomes(forecast, *slice))
        return emptyChart(Tr::tr("This cohort has no homes in this scenario."));
    Chart chart = yearChart(forecast, view);
    chart.kind = ChartKind::Stack;
    chart.y.fromZero = true;
    chart.headline = changeChart({source.results, view, source.progress}).headline;
    if (parts == MakeUp::Cohorts)
        addCohortShares(chart, forecast, *slice, view.reading);
    else if (parts == MakeUp::Components)
        addParts(chart, forecast, *slice, view.reading, componentsOf(forecast, *slice),
                 forecast.inputs().components, componentLabel);
    else
        addParts(chart, forecast, *slice, view.reading, categoriesOf(forecast, *slice), categories(),
                 categoryLabel);
    // The working of the whole has each of its parts.
    for (Series& part : chart.series)
        part.subject =
            Subject{source.results.scenario, view.zone, view.cohort, view.planning, figureOf(view.reading)};
    return chart;
}

} // namespace tapcast
