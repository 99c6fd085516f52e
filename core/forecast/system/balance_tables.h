#pragma once

#include "core/forecast/system/balance_fan.h"
#include "core/forecast/tables/selection.h"

// docs/whole-system.md lists the columns of these tables, which are promises. None is by cohort.

namespace tapcast {

Table balanceTable(const Forecast& forecast, const Selection& selection = {});
/// A row for each zone and planning scenario that has a supply.
Table deficitTable(const Forecast& forecast, const Selection& selection = {});
/// The forecast in historical average weather and under each climate projection.
Table ensembleTable(const Forecast& forecast, const Selection& selection = {});
/// The normal year under each past year's weather.
Table weatherYearsTable(const Forecast& forecast, const Selection& selection = {});

Table balanceFansTable(const Forecast& central, const std::vector<BalanceFan>& fans);
Table deficitChancesTable(const Forecast& central, const std::vector<BalanceFan>& fans);

/// What `deficit`, `climate` or `weather_years` needs in order to have rows; nothing for another name.
std::optional<Problem> whyNoRows(const QString& table);
/// Adds that as a warning.
void explainEmptySystemTable(const QString& table, const Forecast& forecast, Problems& problems);

} // namespace tapcast
