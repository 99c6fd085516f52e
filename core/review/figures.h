#pragma once

#include "core/forecast/forecast.h"

#include <functional>

namespace tapcast {

/// A kind of number that a forecast gives for a zone, cohort, planning scenario and year.
struct Figure {
    QString name; ///< As its column is called.
    QString label;
    QString unit;
    std::function<double(const Forecast&, const Slice&, int year)> of;
    bool ofBalance = false; ///< It takes no notice of the cohort.
};

const std::vector<Figure>& figures();
/// Null for an unknown name.
const Figure* findFigure(const QString& name);
QStringList figureNames();

/// Whether anything but households has been given, so that the water balance is worth showing.
bool hasWholeSystem(const Forecast& forecast);

/// The base year, the ends of a few plan periods, and the final year.
std::vector<int> keyYears(const Inputs& inputs);

} // namespace tapcast
