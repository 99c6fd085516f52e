#pragma once

#include "core/forecast/tables/selection.h"
#include "core/project/project.h"

namespace tapcast {

// A forecast's results as tables. docs/commands.md lists their columns, which are promises.

Table forecastTable(const Forecast& forecast, const Selection& selection = {});
Table componentsTable(const Forecast& forecast, const Selection& selection = {});
Table categoriesTable(const Forecast& forecast, const Selection& selection = {});
Table stagesTable(const Forecast& forecast, const Selection& selection = {});
/// Planning, climate and calibration factors, implied meter savings and the target's multipliers.
Table factorsTable(const Forecast& forecast, const Selection& selection = {});
/// The same with each key in words.
Table labelledFactorsTable(const Project& project, const Forecast& forecast, const Selection& selection = {});

} // namespace tapcast
