#include "core/studies/regression/method_matrix.h"

#include "core/base/tr.h"
#include "core/studies/regression/columns.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace tapcast::regression {
namespace {

constexpr size_t criterionCount = 9;
using Scores = std::array<double, criterionCount>;

/// Between levels of concern a method's scores differ only for valid data and for the level of risk.
Scores forConcern(Scores scores, double validData, double risk) {
    scores[2] = validData;
    scores[4] = risk;
    return scores;
}

Table emptyMatrix() {
    return {"method_matrix",
            {textHeading("concern", Tr::tr("Level of concern")),
             textHeading("criterion", Tr::tr("Criterion")), numberHeading("weight", Tr::tr("Weight")),
             textHeading("method", Tr::tr("Method")), numberHeading("score", Tr::tr("Score"))}};
}

QString ratingWord(Rating rating) {
    return rating == Rating::Green ? "green" : rating == Rating::Amber ? "amber" : "red";
}

void rankConcern(const Table& rows, Table& ranking, Problems& problems) {
    const Column& criterion = rows.column("criterion");
    const Column& weight = rows.column("weight");
    const QStringList criteria = criterion.distinct();
    const QStringList methods = rows.column("method").distinct();
    const QString concern = rows.column("concern").text(0);
    std::vector<double> weights(criteria.size(), blank);
    std::vector<double> totals(methods.size());
    std::vector<QStringList> lacking(methods.size(), criteria);
    for (qsizetype row = 0; row < rows.rowCount(); ++row) {
        const qsizetype method = methods.indexOf(rows.column("method").text(row));
        const double product = weight.number(row) * rows.column("score").number(row);
        if (method < 0 || criterion.isBlank(row) || isBlank(product))
            continue;
        double& known = weights[criteria.indexOf(criterion.text(row))];
        if (!isBlank(known) && known != weight.number(row))
            problems.error(
                placeOf(rows, "weight"),
                Tr::tr("\"%1\" has more than one weight for %2 concern.").arg(criterion.text(row), concern),
                Tr::tr("Give it the same weight for every method."));
        known = weight.number(row);
        totals[method] += product;
        lacking[method].removeAll(criterion.text(row));
    }
    const double totalWeight = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (qsizetype method = 0; method < methods.size(); ++method) {
        if (!lacking[method].isEmpty())
            problems.error(placeOf(rows, "score"),
                           Tr::tr("%1 has no score for \"%2\" at %3 concern.")
                               .arg(methods[method], lacking[method].front(), concern),
                           Tr::tr("Score every method against every criterion."));
        const auto better =
            std::ranges::count_if(totals, [&](double other) { return other > totals[method]; });
        ranking.appendRow({concern, methods[method], totals[method], countCell(better + 1),
                           ratingWord(ratingOf(totals[method] / totalWeight))});
    }
}

} // namespace

Rating ratingOf(double score) {
    return score >= 7 ? Rating::Green : score >= 4 ? Rating::Amber : Rating::Red;
}

Table publishedMethodMatrix() {
    const QStringList criteria = {
        Tr::tr("Acceptance by stakeholders"),   Tr::tr("Explicit treatment of uncertainty"),
        Tr::tr("Underpinned by valid data"),    Tr::tr("Transparency and clarity"),
        Tr::tr("Appropriate to level of risk"), Tr::tr("Logical and theoretical approach"),
        Tr::tr("Empirical validation"),         Tr::tr("Explicit treatment of what explains use"),
        Tr::tr("Flexibility for new scenarios")};
    constexpr Scores weights = {10, 5, 7, 7, 7, 7, 5, 8, 5};
    Table matrix = emptyMatrix();
    const auto add = [&](const QString& concern, const QString& method, const Scores& scores) {
        for (int index = 0; index < criteria.size(); ++index)
            matrix.appendRow({concern, criteria[index], weights[index], method, scores[index]});
    };
    const QString regression = Tr::tr("Regression models");
    const QString microComponents = Tr::tr("Micro-component models");
    const QString majorGroups = Tr::tr("Major consumption groups");
    const QString variableFlow = Tr::tr("Variable flow methods");
    const QString trends = Tr::tr("Trend-based models");
    constexpr Scores regressionScores = {8, 7, 7, 7, 10, 8, 8, 8, 7};
    constexpr Scores componentScores = {6, 5, 5, 6, 7, 5, 5, 5, 5};
    constexpr Scores groupScores = {7, 5, 6, 5, 10, 7, 7, 8, 7};
    constexpr Scores simulationScores = {5, 7, 4, 2, 2, 5, 5, 5, 5};
    constexpr Scores lowest = {2, 2, 2, 2, 2, 2, 2, 2, 2};

    add("high", regression, regressionScores);
    add("high", microComponents, componentScores);
    add("high", majorGroups, groupScores);
    add("high", Tr::tr("Micro-simulation"), simulationScores);
    add("high", Tr::tr("Proxies of consumption"), lowest);

    add("medium", regression, forConcern(regressionScores, 7, 9));
    add("medium", microComponents, forConcern(componentScores, 5, 6));
    add("medium", majorGroups, groupScores);
    add("medium", variableFlow, forConcern(simulationScores, 4, 7));
    add("medium", trends, lowest);

    add("low", regression, forConcern(regressionScores, 6, 4));
    add("low", microComponents, forConcern(componentScores, 4, 5));
    add("low", majorGroups, forConcern(groupScores, 5, 9));
    add("low", variableFlow, forConcern(simulationScores, 3, 10));
    add("low", trends, forConcern(lowest, 2, 7));
    add("low", Tr::tr("Per capita methods"), {5, 2, 2, 5, 2, 5, 5, 2, 7});
    add("low", Tr::tr("Existing study data"), lowest);
    return matrix;
}

Table completedMatrix(const Table& own) {
    const Table published = publishedMethodMatrix();
    if (own.isEmpty())
        return published;
    const QStringList mentioned = own.column("concern").distinct();
    Table matrix = own;
    matrix.appendRows(published.filtered(
        [&](qsizetype row) { return !mentioned.contains(published.text(row, 0), Qt::CaseInsensitive); }));
    return matrix;
}

void ScoreSheet::addCriterion(const QString& name) {
    criteria << name;
    cells.emplace_back(methods.size() + 1);
}

void ScoreSheet::addMethod(const QString& name) {
    methods << name;
    for (std::vector<double>& row : cells)
        row.push_back(0);
}

void ScoreSheet::removeMethod(int index) {
    methods.removeAt(index);
    for (std::vector<double>& row : cells)
        row.erase(row.begin() + index + 1);
}

ScoreSheet sheetOf(const Table& matrix, const QString& concern) {
    ScoreSheet sheet{concern};
    for (qsizetype row = 0; row < matrix.rowCount(); ++row) {
        const QString& criterion = matrix.column("criterion").text(row);
        const QString& method = matrix.column("method").text(row);
        if (matrix.column("concern").text(row) != concern)
            continue;
        if (!sheet.criteria.contains(criterion))
            sheet.addCriterion(criterion);
        if (!sheet.methods.contains(method))
            sheet.addMethod(method);
        std::vector<double>& cells = sheet.cells[sheet.criteria.indexOf(criterion)];
        cells.front() = matrix.column("weight").number(row);
        cells[sheet.methods.indexOf(method) + 1] = matrix.column("score").number(row);
    }
    return sheet;
}

Table withSheet(const Table& matrix, const ScoreSheet& sheet) {
    Table result = emptyMatrix();
    result.appendRows(
        matrix.filtered([&](qsizetype row) { return matrix.column("concern").text(row) != sheet.concern; }));
    for (int method = 0; method < sheet.methods.size(); ++method) {
        for (int criterion = 0; criterion < sheet.criteria.size(); ++criterion) {
            const std::vector<double>& cells = sheet.cells[criterion];
            result.appendRow({sheet.concern, sheet.criteria[criterion], cells.front(), sheet.methods[method],
                              cells[method + 1]});
        }
    }
    return result;
}

Table rankMethods(const Table& matrix, Problems& problems) {
    Table ranking("ranking",
                  {textHeading("concern", Tr::tr("Level of concern")),
                   textHeading("method", Tr::tr("Method")), numberHeading("score", Tr::tr("Weighted score")),
                   numberHeading("rank", Tr::tr("Rank"), 0), textHeading("rating", Tr::tr("Rating"))});
    const Column& concerns = matrix.column("concern");
    for (const QString& concern : concerns.distinct())
        rankConcern(matrix.filtered([&](qsizetype row) { return concerns.text(row) == concern; }), ranking,
                    problems);
    return ranking;
}

} // namespace tapcast::regression
