#pragma once

#include "ui/charts/dendrogram.h"
#include "ui/studies/dma/study_view.h"

// All from a profile study's saved results.

namespace tapcast::profiling {

Chart loadingsChart(const StudyView& view, const QString& kind);
Chart correlationsChart(const StudyView& view);
/// Each unmetered area's estimate with its interval.
Chart predictionsChart(const StudyView& view, const QString& variable);
/// Each metered area as predicted from the others, against what was measured.
Chart validationChart(const StudyView& view, const QString& variable);
Dendrogram patternTree(const StudyView& view);
/// A row for each group: its areas, and the indexes in which it stands out most.
Table groupDescriptions(const StudyView& view);

/// The flow study's title for one of its variables; any other keeps its name.
QString variableLabel(const QString& name);

} // namespace tapcast::profiling
