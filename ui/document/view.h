#pragma once

#include "core/forecast/forecast.h"
#include "core/project/cohorts.h"

namespace tapcast {

/// What a chart of the forecast can measure.
enum class Reading { Demand, Phc, Pcc, Occupancy, Homes, People, Penetration };

/// The part of the forecast that the user is looking at. It follows them from page to page.
struct View {
    QString zone = companyName;
    QString cohort = allGroup;
    Planning planning = Planning::Nyaa;
    Reading reading = Reading::Demand;

    bool operator==(const View&) const = default;
    std::optional<Slice> sliceIn(const Forecast& forecast) const {
        return forecast.find(zone, cohort, planning);
    }
};

struct ReadingInfo {
    Reading reading;
    QString name;
    QString unit;
    int decimals;

    /// "Demand (Ml/d)".
    QString title() const { return name + " (" + unit + ')'; }
};

const std::vector<ReadingInfo>& readings();
const ReadingInfo& infoOf(Reading reading);
/// Its name among figures().
QString figureOf(Reading reading);

/// `measured` and `all` are the zone's own, and give meter penetration.
double readingOf(Reading reading, const Totals& totals, const Totals& measured, const Totals& all);
double readingOf(Reading reading, const Forecast& forecast, const Slice& slice, int year);

QString zoneLabel(const QString& zone);
/// "Company, all households, normal year (NYAA)".
QString describe(const View& view);

} // namespace tapcast
