#pragma once

#include "core/forecast/factors/workings.h"
#include "core/project/catalogue.h"

// Where each factor came from, or why there is none, as a phrase for the factors table.

namespace tapcast {

QString normalOrigin(const YearWorkings& workings, weather::Homes homes, YearStyle style);
QString dryOrigin(const YearWorkings& workings, YearStyle style);
/// `scale` took the fitted level to the zone's factor or volume.
QString peakOrigin(const PeakWorkings& workings, const QString& zone, double scale,
                   const Catalogue& catalogue);
QString peakShortfall(const PeakWorkings& workings);

} // namespace tapcast
