#pragma once

#include "core/studies/regression/model.h"

// What a fit reports. Each table has the name that `regress --table` gives it.

namespace tapcast::regression {

/// term, estimate, std_error, t, p; and ordinary_error, where std_error is clustered.
Table coefficientsTable(const Model& model);
/// statistic, value: the rest of R's summary.lm, with AIC, BIC and the count of rows.
Table fitTable(const Model& model);
/// reason, rows: why each row of the data is not in the fit.
Table droppedTable(const Model& model);
/// term, then a column for each term.
Table covarianceTable(const Model& model);
/// term, vif, df, adjusted: the generalised VIF, and its 2·df-th root, which compares across terms.
Table inflationTable(const Model& model);
/// row, observed, fitted, residual, standardised, leverage, cooks_d, normal_score. `row` counts the data's
/// rows from 1, and `normal_score` is where a Q-Q plot puts the row.
Table diagnosticsTable(const Model& model);

struct NamedModel {
    QString name;
    Model model;
};

/// item, then each model's estimates and errors side by side; the last rows are their statistics.
Table comparisonTable(const QString& name, const std::vector<NamedModel>& models);

} // namespace tapcast::regression
