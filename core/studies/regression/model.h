#pragma once

#include "core/studies/regression/gaps.h"
#include "core/studies/regression/selection.h"

// From a table and a formula to a fit: erase, fill gaps, filter, drop what is still incomplete, select
// terms, and solve. A dependent column is named and dropped. A category with one level, text among numbers,
// an unknown name or fewer rows than terms is an error.

namespace tapcast::regression {

struct ModelOptions {
    QString formula;
    QString filter;                    ///< A test that rows must pass: see evaluate.h.
    QMap<QString, QString> references; ///< A category's reference level.
    QString cluster;                   ///< The column by which errors are clustered; empty for none.
    QStringList notForecastable;       ///< Columns or terms that are left out of the model.
    GapOptions gaps;
    SelectionOptions selection;
};

struct Model {
    Table data; ///< With its gaps filled.
    Design design;
    stats::LeastSquares fit;
    Table path; ///< Of the selection; without columns if there was none.

    std::vector<double> covariance; ///< Clustered where that was asked for.
    int clusters = 0;

    double standardError(size_t term) const { return std::sqrt(covariance[term * fit.terms.size() + term]); }
    /// For t: one fewer than the clusters, where there are any.
    int errorDegrees() const { return clusters > 0 ? clusters - 1 : fit.degreesOfFreedom; }
    /// As R's AIC() and BIC(), with `penalty` 2 and ln n. Blank for a perfect fit.
    double informationCriterion(double penalty) const;
};

/// Nothing if there is an error, or it is cancelled.
std::optional<Model> fitModel(const Table& table, const ModelOptions& options, Problems& problems,
                              const Progress* progress = nullptr);

} // namespace tapcast::regression
