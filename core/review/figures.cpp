#include "core/review/figures.h"

#include "core/base/tr.h"
#include "core/forecast/system/balance.h"

#include <algorithm>

namespace tapcast {
namespace {

template <class Part>
Figure ofTotals(const QString& name, const QString& label, const QString& unit, Part part) {
    return {name, label, unit, [part](const Forecast& forecast, const Slice& slice, int year) {
                return std::invoke(part, forecast.at(slice, year));
            }};
}

template <class Part>
Figure ofBalance(const QString& name, const QString& label, Part part) {
    return {name, label, Tr::tr("Ml/d"),
            [part](const Forecast& forecast, const Slice& slice, int year) {
                return std::invoke(part, balanceOf(forecast, slice, year));
            },
            true};
}

double meterPenetrationOf(const Forecast& forecast, const Slice& slice, int year) {
    return forecast.at({slice.zone, forecast.measured()}, year).homes /
           forecast.at({slice.zone, forecast.all()}, year).homes;
}

} // namespace

const std::vector<Figure>& figures() {
    static const std::vector<Figure> all = [] {
        const QString flow = Tr::tr("Ml/d");
        std::vector<Figure> list = {
            ofTotals("ml_d", Tr::tr("Demand"), flow, &Totals::mlD),
            ofTotals("phc", Tr::tr("PHC"), Tr::tr("l/home/day"), &Totals::phc),
            ofTotals("pcc", Tr::tr("PCC"), Tr::tr("l/head/day"), &Totals::pcc),
            ofTotals("occupancy", Tr::tr("Occupancy"), Tr::tr("people per home"), &Totals::occupancy),
            ofTotals("properties", Tr::tr("Homes"), Tr::tr("homes"), &Totals::homes),
            ofTotals("population", Tr::tr("People"), Tr::tr("people"), &Totals::people),
            {"penetration", Tr::tr("Meter penetration"), Tr::tr("share of homes"), meterPenetrationOf},
            ofTotals("climate_ml_d", Tr::tr("Due to climate"), flow, &Totals::climateMlD),
            ofTotals("target_ml_d", Tr::tr("Removed by the target"), flow, &Totals::targetMlD),
            ofBalance("distribution_input", Tr::tr("Distribution input"), &Balance::input),
            {"per_head", Tr::tr("Distribution input per head"), Tr::tr("l/head/day"),
             ofBalance({}, {}, &Balance::perHead).of, true},
            ofBalance("available", Tr::tr("Water available for use"), &Balance::available),
            ofBalance("headroom", Tr::tr("Target headroom"), &Balance::headroom),
            ofBalance("surplus", Tr::tr("Supply-demand balance"), &Balance::surplus)};
        for (int line = 0; line < balanceLineCount; ++line)
            list.push_back(ofBalance(balanceLineNames()[line], balanceLineLabel(line),
                                     [line](const Balance& balance) { return balance.lines.at(line); }));
        return list;
    }();
    return all;
}

const Figure* findFigure(const QString& name) {
    const auto found = std::ranges::find(figures(), name, &Figure::name);
    return found == figures().end() ? nullptr : &*found;
}

QStringList figureNames() {
    QStringList names;
    for (const Figure& figure : figures())
        names << figure.name;
    return names;
}

bool hasWholeSystem(const Forecast& forecast) {
    const Balance balance =
        balanceOf(forecast, {forecast.company(), forecast.all()}, forecast.inputs().baseYear);
    return balance[BalanceLine::MeteredNonHouseholds] > 0 || balance[BalanceLine::RealLosses] > 0;
}

std::vector<int> keyYears(const Inputs& inputs) {
    const int periodEnd = (inputs.baseYear + 6) / 5 * 5 + 4;
    std::vector<int> years = {inputs.baseYear};
    for (const int year : {periodEnd, periodEnd + 10, 2049, 2074, inputs.finalYear}) {
        if (year > years.back() && year <= inputs.finalYear)
            years.push_back(year);
    }
    return years;
}

} // namespace tapcast
