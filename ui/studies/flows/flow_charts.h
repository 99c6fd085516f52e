#pragma once

#include "core/studies/flows/analysis.h"
#include "ui/charts/dendrogram.h"
#include "ui/studies/dma/study_view.h"

namespace tapcast::flows {

/// The readings over their usual band, with those that were removed or await review marked.
Chart seriesChart(const Dma& dma, double threshold);

// These draw on the saved results alone.
QString cleaningHeadline(const StudyView& view, const QString& dma);
Dendrogram monthTree(const StudyView& view, const QString& dma);
Dendrogram weekdayTree(const StudyView& view, const QString& dma, const QString& season);
Chart patternChart(const StudyView& view, const QString& dma, const QStringList& scenarios);
/// One of the variables table's columns for every DMA, against its reference value if it has one.
Chart variableChart(const StudyView& view, const QString& scenario, const QString& variable);

/// Winter, Summer or Neither, for the word that tables use.
QString seasonLabel(const QString& key);

} // namespace tapcast::flows
