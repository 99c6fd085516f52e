#pragma once

#include "core/base/table.h"
#include "core/forecast/uncertainty/fan.h"
#include "core/forecast/uncertainty/sensitivity.h"

namespace tapcast {

// docs/uncertainty.md lists the columns of these tables, which are promises.

Table fansTable(const Forecast& central, const std::vector<Fan>& fans);
/// A row for each value that is sampled, with its distribution, where that came from, and its P10 and P90.
Table uncertainInputsTable(const Inputs& inputs, const UncertaintyOptions& options = {});
/// The density curve of each of those values.
Table densitiesTable(const Inputs& inputs, const UncertaintyOptions& options = {});
/// Draws are numbered from 1.
Table drawsTable(const Forecast& central, const std::vector<YearDraws>& draws);
Table histogramTable(const Forecast& central, const std::vector<YearDraws>& draws, DemandMeasure measure);
/// The chance of being at or below `figure`, or without one the central forecast.
Table chanceTable(const Forecast& central, const std::vector<YearDraws>& draws, DemandMeasure measure,
                  std::optional<double> figure);
/// The inputs in which a replayed draw differs from the central forecast.
Table drawnValuesTable(const Forecast& replayed);

Table sensitivityTable(const std::vector<Influence>& influences);
Table sobolTable(const std::vector<Influence>& influences);
Table tornadoTable(const std::vector<Swing>& swings, double central);
Table convergenceTable(const std::vector<Convergence>& points);

/// Mean, then p5 to p95.
void appendSummaryHeadings(std::vector<ColumnHeading>& headings);
void appendSummaryCells(std::vector<Cell>& row, const stats::DrawSummary& summary);

} // namespace tapcast
