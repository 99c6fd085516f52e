#pragma once

#include "core/studies/regression/columns.h"

#include <cstdint>

namespace tapcast::regression {

enum class FillMethod {
    Drop,
    Interpolate, ///< Straight between a property's years either side; a category only where both agree.
    Maximum,     ///< The largest that the property ever reported. Not for a category.
    Mean,        ///< Of the row's group, or of all rows; for a category, the commonest level.
    /// Each column in turn is regressed on the others, and a gap takes the value of one of the five rows
    /// whose prediction is nearest (predictive mean matching). The fit then takes these values as known.
    Chained,
};

/// As options spell them, in that order.
inline const QStringList fillWords = {"drop", "interpolate", "maximum", "mean", "chained"};

struct Fill {
    QString column;
    FillMethod method = FillMethod::Drop;
    QString group; ///< For the mean.
};

/// Empties a column's cells in the rows that pass a test, as when a survey wrote zero for "not asked".
struct Erasure {
    QString column;
    QString test;
};

struct GapOptions {
    std::vector<Erasure> erasures;
    std::vector<Fill> fills; ///< In order, so that a later one can take what an earlier one left.
    Roles roles;
    std::uint64_t seed = 1;
};

/// Erases, then fills, and notes how many cells each step changed. Chained equations draw on `context`,
/// the model's columns with its response.
std::optional<Table> fillGaps(Table table, const GapOptions& options, const QStringList& context,
                              Problems& problems);

} // namespace tapcast::regression
