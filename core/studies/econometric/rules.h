#pragma once

#include "core/studies/econometric/columns.h"

#include <map>

// Rules are a table: a column `segment`, and one for each attribute that they test. A row matches when all
// its cells do. A cell is blank for anything, or alternatives with | between them. Each is a word, a range
// (333-508) or comparisons (>332 <=508); `not` before the cell reverses it. Rows may share a segment.

namespace tapcast::econometric {

inline const QString sydneyPreset = QStringLiteral("sydney");

struct Segmentation {
    Groups segments;                       ///< −1 for a row that matches none, or several.
    std::map<qsizetype, QStringList> ties; ///< For each row that matches several, their names.
};

/// Nothing, with errors, for rules that cannot be read or that test a column which `subjects` lacks.
std::optional<Segmentation> segmentsOf(const Table& subjects, const Table& rules, Problems& problems);

/// Sydney Water's 34 residential segments, on dwelling_type, standard, recycled, tenure, lot_size and units.
Table residentialPreset();
/// Its non-residential segments, on property_type. Those that need large_user or programme are included where
/// `subjects` has that column.
Table nonResidentialPreset(const Table& subjects);
/// The segments of that preset which are not modelled.
const QStringList& unmodelledSegments();

} // namespace tapcast::econometric
