#pragma once

#include "core/forecast/regression/saved_study.h"

namespace tapcast::regression {

/// The sub-zones' boundaries from a GeoJSON file, as the table that a study keeps. No columns after an error.
Table readSubzoneMap(const QString& path, const Table& subzones, Problems& problems);

} // namespace tapcast::regression
