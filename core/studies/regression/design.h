#pragma once

#include "core/stats/least_squares.h"
#include "core/studies/regression/formula/formula.h"
#include "core/studies/regression/formula/variable.h"

#include <QMap>

namespace tapcast::regression {

/// How a column of the design is made: the product of its parts, of which the intercept has none.
struct Recipe {
    struct Part {
        int variable = 0;
        int level = -1; ///< For a category: the part is 1 at this level and 0 elsewhere.
    };
    int term = -1; ///< In Formula::terms; −1 for the intercept.
    std::vector<Part> parts;
};

struct DroppedRows {
    QString reason;
    qsizetype count = 0;
};

/// A formula on a table as numbers, with categories coded as R's treatment contrasts.
struct Design {
    Formula formula;
    std::vector<Variable> variables; ///< As the formula's, on every row of the table.
    QList<double> observed;          ///< The response on every row of the table.

    QList<qsizetype> rows; ///< Those of the table that are fitted.
    std::vector<DroppedRows> dropped;
    std::vector<double> response;
    std::vector<stats::Regressor> columns; ///< The intercept first, if there is one.
    std::vector<Recipe> recipes;           ///< One for each column.

    /// The columns' values for any row of the table: blank where it has a gap, or a level not fitted.
    std::vector<double> valuesAt(qsizetype row) const;
    /// The places in `columns` of those that make a term.
    std::vector<int> columnsOf(int term) const;
};

/// Of `rows`, those with a gap in any variable are dropped and counted. `references` gives a category's
/// reference level, by its label.
std::optional<Design> designOf(const Formula& formula, const Table& table, const QList<qsizetype>& rows,
                               const QMap<QString, QString>& references, Problems& problems);

} // namespace tapcast::regression
