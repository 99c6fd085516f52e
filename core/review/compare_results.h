#pragma once

#include "core/base/table.h"

namespace tapcast {

/// Something that is not as it was published. A blank side means that it is missing there.
struct Mismatch {
    QString item;
    QString published;
    QString found;
};

/// Processors and libraries round differently in the last digits.
constexpr double resultTolerance = 1e-9;

enum class Matching {
    ByNames,    ///< Rows are known by their text and years.
    ByPosition, ///< Text is not compared, since a study's remarks are in the user's language.
};

/// The first few cells of `published` that `found` does not match, then how many more there are. Columns that
/// only `found` has do not count: a later release may add some.
std::vector<Mismatch> compareResults(const Table& published, const Table& found, Matching matching);

} // namespace tapcast
