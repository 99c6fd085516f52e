#include "core/studies/regression/fit_tables.h"

#include "core/base/tr.h"
#include "core/stats/covariance.h"
#include "core/stats/descriptive.h"
#include "core/stats/distribution.h"
#include "core/stats/tails.h"

#include <algorithm>
#include <numeric>

namespace tapcast::regression {
namespace {

ColumnHeading termHeading() {
    return textHeading("term", Tr::tr("Term"));
}

qsizetype rowsDropped(const Model& model) {
    qsizetype count = 0;
    for (const DroppedRows& dropped : model.design.dropped)
        count += dropped.count;
    return count;
}

qsizetype rowsFiltered(const Model& model) {
    return model.data.rowCount() - model.design.rows.size() - rowsDropped(model);
}

std::vector<std::pair<QString, double>> headlineStatistics(const Model& model) {
    const auto rows = static_cast<double>(model.design.rows.size());
    return {{"n", rows},
            {"rows_dropped", static_cast<double>(rowsDropped(model))},
            {"r_squared", model.fit.rSquared},
            {"adj_r_squared", model.fit.adjustedRSquared},
            {"residual_se", model.fit.residualSd},
            {"aic", model.informationCriterion(2)},
            {"bic", model.informationCriterion(std::log(rows))}};
}

/// R's ppoints, given to the values in rising order.
std::vector<double> normalScoresOf(const std::vector<double>& values) {
    std::vector<size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&values](size_t row) { return isBlank(values[row]); });
    std::ranges::stable_sort(order, {}, [&values](size_t row) { return values[row]; });
    const auto count = static_cast<double>(order.size());
    const double offset = count <= 10 ? 0.375 : 0.5;
    std::vector<double> scores(values.size(), blank);
    double rank = 0;
    for (const size_t row : order)
        scores[row] = stats::normalScore((++rank - offset) / (count + 1 - 2 * offset));
    return scores;
}

} // namespace

Table coefficientsTable(const Model& model) {
    Table table("coefficients", {termHeading(), numberHeading("estimate", Tr::tr("Estimate")),
                                 numberHeading("std_error", Tr::tr("Standard error")),
                                 numberHeading("t", "t", 2), numberHeading("p", "p")});
    if (model.clusters > 0)
        table.addColumn(Column(numberHeading("ordinary_error", Tr::tr("Error if not clustered"))));
    const stats::LeastSquares& fit = model.fit;
    for (int term = 0; term < fit.terms.size(); ++term) {
        const double t = fit.estimates[term] / model.standardError(term);
        table.appendRow({fit.terms[term], fit.estimates[term], model.standardError(term), t,
                         stats::twoSidedT(t, model.errorDegrees()), fit.standardErrors[term]});
    }
    return table;
}

Table fitTable(const Model& model) {
    Table table("fit",
                {textHeading("statistic", Tr::tr("Statistic")), numberHeading("value", Tr::tr("Value"))});
    for (const auto& [name, value] : headlineStatistics(model))
        table.appendRow({name, value});
    const stats::LeastSquares& fit = model.fit;
    const double slopes = fit.rank - (model.design.formula.intercept ? 1 : 0);
    table.appendRow({"f", fit.f});
    table.appendRow({"df_model", slopes});
    table.appendRow({"df_residual", countCell(fit.degreesOfFreedom)});
    table.appendRow({"f_p", stats::upperF(fit.f, slopes, fit.degreesOfFreedom)});
    std::vector<double> residuals = fit.residuals;
    std::ranges::sort(residuals);
    const QStringList quartiles = {"min", "q1", "median", "q3", "max"};
    for (int quarter = 0; quarter < quartiles.size(); ++quarter)
        table.appendRow(
            {"residual_" + quartiles[quarter], stats::quantileOfSorted(residuals, quarter / 4.0)});
    table.appendRow({"rows_filtered", countCell(rowsFiltered(model))});
    if (model.clusters > 0)
        table.appendRow({"clusters", countCell(model.clusters)});
    return table;
}

Table droppedTable(const Model& model) {
    Table table("dropped",
                {textHeading("reason", Tr::tr("Reason")), numberHeading("rows", Tr::tr("Rows"), 0)});
    if (rowsFiltered(model) > 0)
        table.appendRow({Tr::tr("left out by the filter"), countCell(rowsFiltered(model))});
    for (const DroppedRows& dropped : model.design.dropped)
        table.appendRow({dropped.reason, countCell(dropped.count)});
    return table;
}

Table covarianceTable(const Model& model) {
    const QStringList& terms = model.fit.terms;
    Table table("covariance", {termHeading()});
    for (const QString& term : terms)
        table.appendRow({term});
    for (qsizetype term = 0; term < terms.size(); ++term) {
        const auto first = model.covariance.begin() + term * terms.size();
        table.addColumn(
            Column(numberHeading(unusedName(table, terms[term]), {}), {first, first + terms.size()}));
    }
    return table;
}

Table inflationTable(const Model& model) {
    const Formula& formula = model.design.formula;
    std::vector<std::vector<int>> groups;
    for (int term = 0; term < std::ssize(formula.terms); ++term) {
        groups.push_back(model.design.columnsOf(term));
        std::erase_if(groups.back(), [&model](int column) { return isBlank(model.fit.estimates[column]); });
    }
    const std::vector<double> factors = stats::varianceInflation(model.fit, groups);
    Table table("vif", {termHeading(), numberHeading("vif", Tr::tr("Variance inflation"), 3),
                        numberHeading("df", Tr::tr("Coefficients"), 0),
                        numberHeading("adjusted", Tr::tr("Widening of the error"), 3)});
    for (size_t term = 0; term < groups.size(); ++term) {
        const auto count = static_cast<double>(groups[term].size());
        table.appendRow(
            {formula.label(formula.terms[term]), factors[term], count, std::pow(factors[term], 0.5 / count)});
    }
    return table;
}

Table diagnosticsTable(const Model& model) {
    Table table("diagnostics",
                {numberHeading("row", Tr::tr("Row"), 0), numberHeading("observed", Tr::tr("Observed")),
                 numberHeading("fitted", Tr::tr("Fitted")), numberHeading("residual", Tr::tr("Residual")),
                 numberHeading("standardised", Tr::tr("Standardised residual"), 3),
                 numberHeading("leverage", Tr::tr("Leverage")),
                 numberHeading("cooks_d", Tr::tr("Cook's distance")),
                 numberHeading("normal_score", Tr::tr("Normal score"), 3)});
    const stats::LeastSquares& fit = model.fit;
    std::vector<double> standardised;
    for (size_t row = 0; row < fit.residuals.size(); ++row) {
        // A row that a term of its own fits exactly has no residual to judge.
        const double room = 1 - fit.leverage[row];
        standardised.push_back(room > 1e-12 ? fit.residuals[row] / (fit.residualSd * std::sqrt(room))
                                            : blank);
    }
    const std::vector<double> scores = normalScoresOf(standardised);
    for (qsizetype row = 0; row < model.design.rows.size(); ++row) {
        const double leverage = fit.leverage[row];
        const double cook = standardised[row] * standardised[row] * leverage / ((1 - leverage) * fit.rank);
        table.appendRow({countCell(model.design.rows[row] + 1), model.design.response[row], fit.fitted[row],
                         fit.residuals[row], standardised[row], leverage, cook, scores[row]});
    }
    return table;
}

Table comparisonTable(const QString& name, const std::vector<NamedModel>& models) {
    QStringList terms;
    for (const NamedModel& each : models)
        terms << each.model.fit.terms;
    terms.removeDuplicates();
    Table table(name, {textHeading("item", Tr::tr("Term or statistic"))});
    for (const QString& term : std::as_const(terms))
        table.appendRow({term});
    for (const NamedModel& each : models) {
        QList<double> estimates;
        QList<double> errors;
        for (const QString& term : std::as_const(terms)) {
            const qsizetype place = each.model.fit.terms.indexOf(term);
            estimates << (place < 0 ? blank : each.model.fit.estimates[place]);
            errors << (place < 0 ? blank : each.model.standardError(place));
        }
        for (const auto& [statistic, value] : headlineStatistics(each.model)) {
            if (&each == &models.front())
                table.appendRow({statistic});
            estimates << value;
            errors << blank;
        }
        table.addColumn(Column(numberHeading(unusedName(table, each.name), each.name), estimates));
        table.addColumn(
            Column(numberHeading(unusedName(table, each.name + "_error"), Tr::tr("± error")), errors));
    }
    return table;
}

} // namespace tapcast::regression
