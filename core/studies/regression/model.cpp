#include "core/studies/regression/model.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/stats/covariance.h"
#include "core/stats/refits.h"
#include "core/studies/regression/formula/evaluate.h"

#include <numbers>

namespace tapcast::regression {
namespace {

void leaveOut(Formula& formula, const Table& table, const QStringList& names, Problems& problems) {
    for (const QString& name : names) {
        const auto involved = [&](const Term& term) { return formula.involves(term, name); };
        if (std::erase_if(formula.terms, involved) > 0)
            problems.note({.key = "not-forecastable"},
                          Tr::tr("%1 is left out, as it cannot be forecast.").arg(name));
        else
            findColumn(table, name, "not-forecastable", problems);
    }
}

void checkReferences(const Formula& formula, const QMap<QString, QString>& references, Problems& problems) {
    QStringList labels;
    QStringList words;
    for (const Expression& variable : formula.variables) {
        labels << variable.toText();
        words << plainWord(labels.back());
    }
    for (auto given = references.begin(); given != references.end(); ++given) {
        if (!words.contains(plainWord(given.key())))
            problems.warn(
                {.key = "reference"},
                Tr::tr("The formula has no category %1, so its reference is not used.").arg(given.key()),
                suggest(given.key(), labels), given.key());
    }
}

void explainDropped(const Model& model, Problems& problems) {
    const std::vector<stats::Regressor> columns = model.fit.dropped.isEmpty()
                                                      ? std::vector<stats::Regressor>()
                                                      : stats::compressed(model.design.columns);
    for (size_t term = 0; term < columns.size(); ++term) {
        if (!isBlank(model.fit.estimates[term]))
            continue;
        const std::vector<double> weights = stats::dependenceOf(columns, term);
        QStringList others;
        for (size_t other = 0; other < term; ++other) {
            if (weights[other] != 0)
                others << columns[other].name;
        }
        const QString& name = columns[term].name;
        QString message =
            Tr::tr("%1 follows exactly from %2, so it is dropped.").arg(name, others.join(", "));
        if (others.isEmpty() || others == QStringList{stats::interceptTerm})
            message = Tr::tr("%1 is the same in every row that is fitted, so it is dropped.").arg(name);
        problems.warn(
            {.key = "formula"}, message,
            Tr::tr("The data cannot show its effect apart from the other terms'. Take one of them out."));
    }
}

bool solve(Model& model, Problems& problems) {
    const Design& design = model.design;
    const bool intercept = design.formula.intercept;
    const auto large = [](double value) { return std::abs(value) > 1e150; };
    const std::optional<stats::LeastSquares> fit =
        std::ranges::any_of(design.response, large)
            ? std::nullopt
            : stats::leastSquares(std::span(design.columns).subspan(intercept ? 1 : 0), design.response,
                                  {intercept});
    if (!fit || fit->rank == 0) {
        problems.error({.key = "formula"}, Tr::tr("Nothing can be estimated from these values."),
                       Tr::tr("Check that the terms are not all zero, and that no value is absurdly large."));
        return false;
    }
    model.fit = *fit;
    model.covariance = fit->covariance;
    explainDropped(model, problems);
    if (fit->degreesOfFreedom == 0)
        problems.warn({.key = "formula"},
                      Tr::tr("There are as many terms as rows, so the fit has no errors."),
                      Tr::tr("Use fewer terms or more rows."));
    return true;
}

bool cluster(Model& model, const QString& name, Problems& problems) {
    const Column* column = findColumn(model.data, name, "cluster", problems);
    if (!column)
        return false;
    const Groups groups = groupsOf(model.data, column->selected(model.design.rows));
    const auto gap = std::ranges::find(groups.ofRow, -1);
    if (gap != groups.ofRow.end()) {
        problems.error(model.data.place(model.design.rows[gap - groups.ofRow.begin()], name),
                       Tr::tr("Errors are clustered by %1, which is blank here.").arg(name),
                       Tr::tr("Fill it in, or filter with !is.na(%1).").arg(quotedName(name)));
        return false;
    }
    model.clusters = static_cast<int>(groups.names.size());
    if (model.clusters < 2) {
        problems.error({.key = "cluster"}, Tr::tr("%1 has one value, and so makes one cluster.").arg(name),
                       Tr::tr("Cluster by the property."));
        return false;
    }
    if (model.clusters < 30)
        problems.warn({.key = "cluster"},
                      Tr::tr("With only %1 clusters the errors are unreliable.").arg(model.clusters),
                      Tr::tr("Cluster by something finer, such as the property."));
    model.covariance =
        stats::clusteredCovariance(model.fit, model.design.columns, groups.ofRow, model.clusters);
    return true;
}

/// The chosen terms keep the rows on which they were compared.
bool narrow(Model& model, const ModelOptions& options, Problems& problems, const Progress* progress) {
    const std::optional<Selection> selection =
        selectTerms(model.design, options.selection, problems, progress);
    if (!selection)
        return false;
    Formula formula = model.design.formula;
    formula.terms = selection->terms;
    Problems repeated;
    std::optional<Design> chosen =
        designOf(formula, model.data, model.design.rows, options.references, repeated);
    if (!chosen) {
        problems.add(repeated);
        return false;
    }
    chosen->dropped = model.design.dropped;
    model.design = std::move(*chosen);
    model.path = selection->path;
    return true;
}

} // namespace

double Model::informationCriterion(double penalty) const {
    const auto rows = static_cast<double>(design.rows.size());
    const double score =
        rows * (std::log(2 * std::numbers::pi * fit.residualSquares / rows) + 1) + penalty * (fit.rank + 1);
    return fit.degreesOfFreedom == 0 || isBlank(score) ? blank : score;
}

std::optional<Model> fitModel(const Table& table, const ModelOptions& options, Problems& problems,
                              const Progress* progress) {
    const int errors = problems.count(Severity::Error);
    std::optional<Formula> formula = parseFormula(options.formula, table, problems);
    if (!formula)
        return std::nullopt;
    leaveOut(*formula, table, options.notForecastable, problems);
    checkReferences(*formula, options.references, problems);
    const std::optional<Table> data =
        fillGaps(table, options.gaps, formula->columns() + formula->response.names(), problems);
    const std::optional<QList<qsizetype>> rows =
        data ? rowsPassing(options.filter, *data, "filter", problems) : std::nullopt;
    if (!rows)
        return std::nullopt;
    const qsizetype filtered = table.rowCount() - rows->size();
    if (filtered > 0)
        problems.note(table.place(),
                      Tr::tr("Rows left out by the filter: %1 of %2.").arg(filtered).arg(table.rowCount()));
    std::optional<Design> design = designOf(*formula, *data, *rows, options.references, problems);
    if (!design || problems.count(Severity::Error) > errors)
        return std::nullopt;

    Model model{*data, std::move(*design)};
    if (options.selection.criterion != Criterion::None && !narrow(model, options, problems, progress))
        return std::nullopt;
    if (!solve(model, problems) || (!options.cluster.isEmpty() && !cluster(model, options.cluster, problems)))
        return std::nullopt;
    return model;
}

} // namespace tapcast::regression
