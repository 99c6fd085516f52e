#include "ui/studies/regression/fit_charts.h"

#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/studies/regression/results.h"

#include <QSet>
#include <QSizeF>

#include <algorithm>
#include <numeric>

namespace tapcast::regression {
namespace {

constexpr qsizetype rowsLabelled = 3;

/// One point for each speck of the plot, so that drawing takes no longer however many rows there are.
QList<QPointF> thinned(const Series& all) {
    const auto [low, high] = std::ranges::minmax(all.y);
    const QSizeF speck(std::max(all.x.back() - all.x.front(), 1e-300) / 110,
                       std::max(high - low, 1e-300) / 70);
    QSet<std::pair<int, int>> taken;
    QList<QPointF> points;
    for (qsizetype index = 0; index < all.x.size(); ++index) {
        const qsizetype before = taken.size();
        taken.insert({static_cast<int>((all.x[index] - all.x.front()) / speck.width()),
                      static_cast<int>((all.y[index] - low) / speck.height())});
        if (taken.size() > before || all.x.size() < 1000)
            points << QPointF(all.x[index], all.y[index]);
    }
    return points;
}

/// The means of a dozen runs of points, each of as many.
Series runningMean(const Series& all) {
    Series line{.mark = Mark::Line, .colour = 5};
    const qsizetype count = all.x.size();
    const qsizetype runs = std::clamp<qsizetype>(count / 10, 1, 12);
    for (qsizetype run = 0; run < runs; ++run) {
        const qsizetype from = run * count / runs;
        const qsizetype to = (run + 1) * count / runs;
        const auto mean = [from, to](const QList<double>& values) {
            return std::accumulate(values.begin() + from, values.begin() + to, 0.0) /
                   static_cast<double>(to - from);
        };
        line.append(mean(all.x), mean(all.y));
    }
    return line;
}

Chart diagnosticChart(const Study& study, const QString& title, const std::pair<QString, Axis>& across,
                      const std::pair<QString, Axis>& up, double (*transform)(double) = nullptr) {
    const Result rows(study, "diagnostics");
    Chart chart = rows.chart(title, across.second, up.second, ChartKind::Scatter);
    QList<QPointF> points;
    std::vector<std::pair<double, qsizetype>> influence;
    for (qsizetype row = 0; row < rows.rows(); ++row) {
        const double y = rows.number(row, up.first);
        points << QPointF(rows.number(row, across.first), transform ? transform(y) : y);
        if (const double cook = rows.number(row, "cooks_d"); !isBlank(cook))
            influence.emplace_back(-cook, row);
    }
    const Series all = scatterOf(points, {}, 0);
    if (all.x.isEmpty()) {
        chart.headline =
            rows.rows() > 0 ? Tr::tr("The fit is exact, so it has no residuals to judge.") : chart.headline;
        return chart;
    }
    std::ranges::sort(influence);
    QList<QPointF> notable;
    QStringList labels;
    for (qsizetype rank = 0; rank < std::min<qsizetype>(rowsLabelled, std::ssize(influence)); ++rank) {
        notable << points[influence[rank].second];
        labels << displayNumber(rows.number(influence[rank].second, "row"), 0);
    }
    chart.series = {across.first == "normal_score" ? diagonalOf(all.x.front(), all.x.back(), {})
                                                   : runningMean(all),
                    scatterOf(notable, {}, 1, labels), scatterOf(thinned(all), {}, 0)};
    return chart;
}

std::pair<QString, Axis> fittedAxis() {
    return {"fitted", {Tr::tr("Fitted value")}};
}

std::pair<QString, Axis> standardisedAxis() {
    return {"standardised", {Tr::tr("Residual (SD)")}};
}

} // namespace

QString describeFit(const Study& study) {
    const Result fit(study, "fit");
    const auto shown = [&fit](const QString& name, int decimals) {
        return isBlank(fit.statistic(name)) ? Tr::tr("none") : displayNumber(fit.statistic(name), decimals);
    };
    if (fit.rows() == 0)
        return {};
    return Tr::tr(
               "Fitted to %1 rows: %2 more have gaps and %3 fail the filter. R² %4 (adjusted %5), residual "
               "error %6, F %7, AIC %8, BIC %9.")
        .arg(shown("n", 0), shown("rows_dropped", 0), shown("rows_filtered", 0), shown("r_squared", 3),
             shown("adj_r_squared", 3), shown("residual_se", fit.statistic("residual_se") < 10 ? 4 : 1),
             shown("f", 1), shown("aic", 0), shown("bic", 0));
}

Chart residualsChart(const Study& study) {
    return diagnosticChart(study, Tr::tr("Residuals"), fittedAxis(), {"residual", {Tr::tr("Residual")}});
}

Chart quantilesChart(const Study& study) {
    return diagnosticChart(study, Tr::tr("Normal Q-Q"), {"normal_score", {Tr::tr("Normal score")}},
                           standardisedAxis());
}

Chart scaleChart(const Study& study) {
    return diagnosticChart(study, Tr::tr("Scale and location"), fittedAxis(),
                           {"standardised", {Tr::tr("√|residual (SD)|")}},
                           [](double residual) { return std::sqrt(std::abs(residual)); });
}

Chart leverageChart(const Study& study) {
    return diagnosticChart(study, Tr::tr("Leverage"), {"leverage", {Tr::tr("Leverage"), AxisKind::Number, 4}},
                           standardisedAxis());
}

Chart pathChart(const Study& study) {
    const Result path(study, "path");
    Chart chart =
        path.chart(Tr::tr("Selection path"), {Tr::tr("Step")}, {study.options.value("select").toUpper()});
    for (qsizetype row = 0; row < path.rows(); ++row) {
        const QString action = path.text(row, "action");
        if (action == "start" || chart.series.empty())
            chart.series.push_back(
                {path.text(row, "stage"), Mark::Reported, static_cast<int>(chart.series.size())});
        chart.x.names << (action == "start"
                              ? Tr::tr("Start")
                              : (action == "add" ? u"+ "_qs : u"− "_qs) + path.text(row, "term"));
        chart.series.back().append(static_cast<double>(row), path.number(row, "score"));
    }
    if (path.rows() > 0)
        chart.headline = Tr::tr("Lower is better. Chosen: %1").arg(path.text(path.rows() - 1, "formula"));
    return chart;
}

Chart distributionChart(const Study& study, const QString& column) {
    const Result bins = Result(study, "distributions").where("column", column);
    Chart chart = bins.chart(Tr::tr("Distribution"), {column}, {Tr::tr("Rows"), AxisKind::Number, 0, true});
    Series bars{.name = column, .mark = Mark::Bars};
    for (qsizetype row = 0; row < bins.rows(); ++row) {
        const double middle = (bins.number(row, "from") + bins.number(row, "to")) / 2;
        if (isBlank(middle))
            chart.x.names << bins.text(row, "level");
        bars.append(isBlank(middle) ? static_cast<double>(row) : middle, bins.number(row, "rows"));
    }
    if (bins.rows() > 0)
        chart.series = {bars};
    return chart;
}

Chart meanByYearChart(const Study& study, const QString& column) {
    const Result years = Result(study, "by_year").where("column", column);
    Chart chart = years.chart(Tr::tr("Mean by year"), {Tr::tr("Year"), AxisKind::Years},
                              {column, AxisKind::Number, 3, true});
    if (years.rows() == 0) {
        chart.headline =
            chart.headline.isEmpty() ? Tr::tr("Only numbers, and yes or no, have a mean.") : chart.headline;
        return chart;
    }
    Series means{.name = Tr::tr("Mean"), .mark = Mark::Reported};
    QStringList allZero;
    // A monitor may number or name its surveys instead.
    bool dated = true;
    for (qsizetype row = 0; row < years.rows(); ++row)
        dated = dated && parseYear(years.text(row, "year"));
    for (qsizetype row = 0; row < years.rows(); ++row) {
        const QString year = years.text(row, "year");
        if (!dated)
            chart.x.names << year;
        means.append(static_cast<double>(dated ? parseYear(year).value_or(0) : row),
                     years.number(row, "mean"));
        chart.yearStyle = year.contains('-') ? YearStyle::Financial : YearStyle::Calendar;
        if (years.number(row, "zero_share") == 1)
            allZero << year;
    }
    if (!allZero.isEmpty() && allZero.size() < years.rows())
        chart.headline =
            Tr::tr("Every value is 0 in %1, which may mean \"not asked\".").arg(allZero.join(", "));
    chart.series = {means};
    return chart;
}

Chart removedChart(const Study& study) {
    const Result removed(study, "removed");
    Chart chart = removed.chart(Tr::tr("Readings removed"), {Tr::tr("Year"), AxisKind::Years},
                                {Tr::tr("Share of the year's readings (%)"), AxisKind::Number, 2, true});
    const Result kept = removed.where("rule", "kept");
    for (const QString& rule : removed.distinct("rule")) {
        const Result own = removed.where("rule", rule);
        Series line{rule, Mark::Reported, static_cast<int>(chart.series.size())};
        for (qsizetype row = 0; rule != "kept" && row < own.rows(); ++row) {
            if (!isBlank(own.number(row, "year")))
                line.append(own.number(row, "year"), 100 * own.number(row, "share"));
        }
        if (!line.x.isEmpty())
            chart.series.push_back(line);
    }
    if (kept.rows() > 0 && chart.isEmpty())
        chart.headline = Tr::tr("No reading was removed.");
    return chart;
}

} // namespace tapcast::regression
