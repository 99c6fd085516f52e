#pragma once

#include "core/base/table.h"

// Choosing a forecasting method. A matrix has a row for each level of concern, criterion and method:
// concern, criterion, weight, method, score. A method's total is the sum of weight × score.

namespace tapcast::regression {

enum class Rating { Red, Amber, Green };

/// Of a score out of 10: green from 7 and amber from 4 (the bands are assumed).
Rating ratingOf(double score);

/// Thames Water's matrices for high, medium and low concern (WRMP19, tables 3 to 5), on UKWIR's criteria.
Table publishedMethodMatrix();

/// `own`, and the published rows for each level of concern that it does not mention.
Table completedMatrix(const Table& own);

/// One level of concern, laid out as it is edited.
struct ScoreSheet {
    QString concern;
    QStringList criteria;
    QStringList methods;
    std::vector<std::vector<double>> cells; ///< For each criterion: its weight, then each method's score.

    void addCriterion(const QString& name);
    void addMethod(const QString& name);
    void removeMethod(int index);
};

/// A score that the matrix lacks is 0.
ScoreSheet sheetOf(const Table& matrix, const QString& concern);
/// `matrix`, with the sheet's rows in place of those for its level of concern.
Table withSheet(const Table& matrix, const ScoreSheet& sheet);

/// concern, method, score, rank, rating. A criterion with two weights, or that a method lacks, is an error.
Table rankMethods(const Table& matrix, Problems& problems);

} // namespace tapcast::regression
