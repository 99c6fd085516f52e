#include "ui/document/view.h"

#include "core/base/tr.h"

namespace tapcast {

const std::vector<ReadingInfo>& readings() {
    static const std::vector<ReadingInfo> all = {
        {Reading::Demand, Tr::tr("Demand"), Tr::tr("Ml/d"), 2},
        {Reading::Phc, Tr::tr("PHC"), Tr::tr("l/home/day"), 1},
        {Reading::Pcc, Tr::tr("PCC"), Tr::tr("l/head/day"), 1},
        {Reading::Occupancy, Tr::tr("Occupancy"), Tr::tr("people/home"), 3},
        {Reading::Homes, Tr::tr("Properties"), Tr::tr("homes"), 0},
        {Reading::People, Tr::tr("Population"), Tr::tr("people"), 0},
        {Reading::Penetration, Tr::tr("Meter penetration"), Tr::tr("% of homes"), 1}};
    return all;
}

const ReadingInfo& infoOf(Reading reading) {
    return readings()[static_cast<size_t>(reading)];
}

double readingOf(Reading reading, const Totals& totals, const Totals& measured, const Totals& all) {
    switch (reading) {
    case Reading::Demand:
        return totals.mlD;
    case Reading::Phc:
        return totals.phc();
    case Reading::Pcc:
        return totals.pcc();
    case Reading::Occupancy:
        return totals.occupancy();
    case Reading::Homes:
        return totals.homes;
    case Reading::People:
        return totals.people;
    case Reading::Penetration:
        break;
    }
    return 100 * measured.homes / all.homes;
}

double readingOf(Reading reading, const Forecast& forecast, const Slice& slice, int year) {
    return readingOf(reading, forecast.at(slice, year), forecast.at({slice.zone, forecast.measured()}, year),
                     forecast.at({slice.zone, forecast.all()}, year));
}

QString figureOf(Reading reading) {
    static const QStringList names = {"ml_d",       "phc",        "pcc",        "occupancy",
                                      "properties", "population", "penetration"};
    return names[static_cast<int>(reading)];
}

QString zoneLabel(const QString& zone) {
    return zone == companyName ? Tr::tr("Company") : zone;
}

QString describe(const View& view) {
    return QStringList{zoneLabel(view.zone), cohortLabel(view.cohort), planningLabel(view.planning)}.join(
        " · ");
}

} // namespace tapcast
