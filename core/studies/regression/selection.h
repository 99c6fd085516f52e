#pragma once

#include "core/base/progress.h"
#include "core/studies/regression/design.h"

// Chooses among a design's terms a step at a time, as R's step() does. Every model is fitted to the same
// rows and scored n·ln(RSS / n) + k × coefficients, with k = 2 for AIC and ln n for BIC. A category moves
// whole, and an interaction needs the terms within it.

namespace tapcast::regression {

enum class Criterion { None, Aic, Bic };
/// Forward starts from the forced terms, and the others from all of them.
enum class Direction { Stepwise, Forward, Backward };

struct Basket {
    QString name;
    QStringList members; ///< Terms, or columns that stand for every term made from them.
};

struct SelectionOptions {
    Criterion criterion = Criterion::None;
    Direction direction = Direction::Stepwise;
    QStringList forced;
    /// The best of each is chosen first, then the best among those winners and the terms in no basket.
    std::vector<Basket> baskets;
};

struct Selection {
    std::vector<Term> terms;
    Table path; ///< stage, step, action, term, df, rss, score, formula.
};

/// Nothing if cancelled, or if a forced term or a basket's member is not in the formula.
std::optional<Selection> selectTerms(const Design& design, const SelectionOptions& options,
                                     Problems& problems, const Progress* progress = nullptr);

/// The terms that `name` stands for: the one with that label, or else each that is made from that column.
std::vector<Term> termsNamed(const Formula& formula, const QString& name, const QString& option,
                             Problems& problems);

} // namespace tapcast::regression
