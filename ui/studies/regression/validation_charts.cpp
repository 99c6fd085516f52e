#include "ui/studies/regression/validation_charts.h"

#include "core/base/tr.h"
#include "core/stats/least_squares.h"
#include "core/store/regression_study.h"
#include "ui/charts/map_chart.h"
#include "ui/display.h"
#include "ui/studies/regression/results.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

Axis residualAxis() {
    return {Tr::tr("Observed less modelled (%)")};
}

Axis countAxis(const QString& title) {
    return {title, AxisKind::Number, 0, true};
}

QList<QPointF> pointsOf(const Result& result, const QString& across, const QString& up) {
    QList<QPointF> points;
    for (qsizetype row = 0; row < result.rows(); ++row)
        points << QPointF(result.number(row, across), result.number(row, up));
    return points;
}

/// The row whose value is furthest from zero.
qsizetype worstRow(const Result& result, const QString& column) {
    qsizetype worst = 0;
    for (qsizetype row = 1; row < result.rows(); ++row) {
        if (isBlank(result.number(worst, column)) ||
            std::abs(result.number(row, column)) > std::abs(result.number(worst, column)))
            worst = row;
    }
    return worst;
}

void addBox(Chart& chart, const Result& boxes, qsizetype row, int colour) {
    const auto x = static_cast<double>(row);
    const auto at = [&](const QString& column) { return boxes.number(row, column); };
    const QList<double> sides = {x - 0.3, x + 0.3};
    chart.series.push_back({{}, Mark::Band, colour, sides, {at("q1"), at("q1")}, {at("q3"), at("q3")}});
    chart.series.push_back({{}, Mark::Line, colour, sides, {at("median"), at("median")}});
    chart.series.push_back(
        {{}, Mark::Thin, colour, {x, x, x, x, x}, {at("low"), at("q1"), blank, at("q3"), at("high")}});
}

} // namespace

Chart resamplingChart(const Study& study) {
    const Result refits(study, "resampling");
    const Result whole(study, "coefficients");
    Chart chart =
        refits.chart(Tr::tr("Mean of the refits against the whole fit"),
                     {Tr::tr("Term, in the table's order")}, {Tr::tr("Difference (standard errors)")});
    for (const QString& fraction : refits.distinct("fraction")) {
        const Result own = refits.where("fraction", fraction);
        const int colour = static_cast<int>(chart.series.size()) / 2;
        const QString name = fraction.isEmpty()
                                 ? Tr::tr("Refits")
                                 : Tr::tr("%1% of rows").arg(displayNumber(100 * own.number(0, "fraction")));
        Series means{name, Mark::Reported, colour};
        Series spread{Tr::tr("± 1 SD"), Mark::Band, colour};
        for (qsizetype row = 0; row < own.rows(); ++row) {
            const Result term = whole.where("term", own.text(row, "term"));
            const double error = term.number(0, "std_error");
            const double shift = (own.number(row, "mean") - term.number(0, "estimate")) / error;
            means.append(static_cast<double>(row), shift);
            spread.append(static_cast<double>(row), shift - own.number(row, "sd") / error);
            spread.high << shift + own.number(row, "sd") / error;
            if (colour == 0)
                chart.x.names << QString::number(row + 1);
        }
        chart.series.insert(chart.series.end(), {means, spread});
    }
    return chart;
}

Chart holdoutChart(const Study& study) {
    const Result samples(study, "holdout_samples");
    const Result summary(study, "holdout");
    Chart chart = samples.chart(Tr::tr("Predicting other years"), {Tr::tr("Error of a sample's total (%)")},
                                countAxis(Tr::tr("Samples")));
    if (samples.rows() == 0)
        return chart;
    chart.series = {histogramOf(samples, "error_pct", Tr::tr("Samples of a tenth of the other years' rows"))};
    chart.guides = {{Qt::Vertical, 0}};
    chart.headline =
        Tr::tr("Trained on %1 rows, the model misses the total of the other %2 by %3%. Across samples the "
               "SD is %4%, and %5% are within 5%.")
            .arg(displayNumber(summary.statistic("train_rows"), 0),
                 displayNumber(summary.statistic("test_rows"), 0),
                 displayChange(summary.statistic("error_pct"), 2),
                 displayNumber(summary.statistic("sd_pct"), 2),
                 displayNumber(100 * summary.statistic("share_within_5_pct"), 1));
    return chart;
}

Chart zonesChart(const Study& study) {
    const Result zones(study, "zones");
    Chart chart = zones.chart(Tr::tr("Each zone, from a fit to the others"), {Tr::tr("Observed mean")},
                              {Tr::tr("Modelled mean")}, ChartKind::Scatter);
    QStringList labels;
    for (qsizetype row = 0; row < zones.rows(); ++row)
        labels << QString("%1 (%2)").arg(zones.text(row, "zone"), displayNumber(zones.number(row, "n"), 0));
    const Series points =
        scatterOf(pointsOf(zones, "observed", "modelled"), Tr::tr("Zone (rows)"), 0, labels);
    if (points.x.isEmpty())
        return chart;
    const double margin = 0.1 * (points.x.back() - points.x.front());
    chart.series = {points,
                    diagonalOf(points.x.front() - margin, points.x.back() + margin, Tr::tr("No error"))};
    const qsizetype worst = worstRow(zones, "error_pct");
    chart.headline = Tr::tr("The largest error is %1%, in %2.")
                         .arg(displayChange(zones.number(worst, "error_pct"), 1), zones.text(worst, "zone"));
    return chart;
}

Chart seasonsChart(const Study& study) {
    const Result seasons(study, "seasons");
    Chart chart = seasons.chart(Tr::tr("Summer and winter coefficients"), {Tr::tr("Whole-year coefficient")},
                                {Tr::tr("Seasonal coefficient")}, ChartKind::Scatter);
    const Series summer = scatterOf(pointsOf(seasons, "annual", "summer"), Tr::tr("Summer"), 1);
    if (summer.x.isEmpty())
        return chart;
    chart.series = {summer, scatterOf(pointsOf(seasons, "annual", "winter"), Tr::tr("Winter"), 0),
                    diagonalOf(summer.x.front(), summer.x.back(), Tr::tr("Whole year"))};
    chart.headline =
        Tr::tr("The mean of the two seasons is within %1 of every whole-year coefficient.")
            .arg(displayNumber(std::abs(seasons.number(worstRow(seasons, "difference"), "difference")), 2));
    return chart;
}

Chart switchersChart(const Study& study) {
    const Result boxes(study, "switchers");
    Chart chart = boxes.chart(Tr::tr("Homes that gained a meter"), {Tr::tr("Years before and after")},
                              {Tr::tr("Use (l/home/day)"), AxisKind::Number, 0, true});
    const QStringList groups = {"never", "before", "after"};
    std::vector<Series> medians = {{Tr::tr("Never metered"), Mark::Points, 3},
                                   {Tr::tr("Before"), Mark::Points, 1},
                                   {Tr::tr("After"), Mark::Points, 0}};
    for (qsizetype row = 0; row < boxes.rows(); ++row) {
        Series& own = medians[std::max<qsizetype>(groups.indexOf(boxes.text(row, "group")), 0)];
        const double years = boxes.number(row, "years");
        chart.x.names << (isBlank(years) ? Tr::tr("Never") : displayChange(years, 0));
        own.append(static_cast<double>(row), boxes.number(row, "median"));
        addBox(chart, boxes, row, own.colour);
    }
    if (medians[1].y.isEmpty() || medians[2].y.isEmpty())
        return chart;
    chart.series.insert(chart.series.begin(), medians.begin(), medians.end());
    chart.headline =
        Tr::tr("Median use moves by %1 l/home/day from the last year without a meter to the first with one.")
            .arg(displayChange(medians[2].y.front() - medians[1].y.back(), 0));
    return chart;
}

Chart subzoneHistogram(const Study& study) {
    const Result areas(study, "subzones");
    Chart chart = areas.chart(Tr::tr("Sub-zones' residuals"), residualAxis(), countAxis(Tr::tr("Sub-zones")));
    if (areas.rows() > 0)
        chart.series = {histogramOf(areas, "residual_pct", Tr::tr("Sub-zones"))};
    return chart;
}

Chart subzonePenetrationChart(const Study& study) {
    const Result areas(study, "subzones");
    Chart chart = areas.chart(Tr::tr("Residuals and meters"), {Tr::tr("Meter penetration")},
                              {Tr::tr("Residual (%)")}, ChartKind::Scatter);
    const Series points = scatterOf(pointsOf(areas, "penetration", "residual_pct"), {}, 0);
    const std::array penetration = {stats::Regressor{"penetration", {points.x.begin(), points.x.end()}}};
    const std::optional<stats::LeastSquares> line = stats::leastSquares(penetration, points.y);
    if (!line)
        return chart;
    chart.series = {
        {{}, Mark::Line, 5, {points.x.front(), points.x.back()}, {line->fitted.front(), line->fitted.back()}},
        points};
    if (!isBlank(line->standardErrors[1]))
        chart.headline =
            Tr::tr("Slope %1 ± %2: none, if the meter coefficient is right.")
                .arg(displayChange(line->estimates[1], 1), displayNumber(line->standardErrors[1], 1));
    return chart;
}

Chart subzoneMap(const Study& study) {
    const Result areas(study, "subzones");
    Chart chart = areas.chart(Tr::tr("Observed less modelled"), {}, {});
    const std::vector<Shape> shapes = shapesOf(study.table(mapName));
    if (areas.rows() == 0 || shapes.empty()) {
        chart.headline = areas.rows() == 0
                             ? chart.headline
                             : Tr::tr("Load the sub-zones' boundaries, as GeoJSON, to see a map.");
        return chart;
    }
    QHash<QString, double> residuals;
    for (qsizetype row = 0; row < areas.rows(); ++row)
        residuals[areas.text(row, "subzone").toLower()] = areas.number(row, "residual_pct");
    constexpr std::array edges = {-6.0, -2.0, 2.0, 6.0};
    chart.series = {{Tr::tr("Below −6%"), Mark::Points, 0}, {Tr::tr("−6 to −2"), Mark::Points, 4},
                    {Tr::tr("−2 to 2"), Mark::Points, 18},  {Tr::tr("2 to 6"), Mark::Points, 1},
                    {Tr::tr("Above 6%"), Mark::Points, 5},  {Tr::tr("No figure"), Mark::Points, -1}};
    std::vector<MapArea> coloured;
    for (const Shape& shape : shapes) {
        const double residual = residuals.value(shape.name.toLower(), blank);
        residuals.remove(shape.name.toLower());
        if (isBlank(residual))
            coloured.push_back({shape, static_cast<int>(chart.series.size()) - 1, shape.name});
        else
            coloured.push_back({shape,
                                static_cast<int>(std::ranges::upper_bound(edges, residual) - edges.begin()),
                                QString("%1, %2%").arg(shape.name, displayChange(residual, 1))});
    }
    drawAsMap(chart, coloured);
    if (chart.series.back().x.isEmpty())
        chart.series.pop_back();
    if (!residuals.isEmpty())
        chart.headline = Tr::tr("Sub-zones that the map lacks: %1.").arg(residuals.size());
    return chart;
}

} // namespace tapcast::regression
