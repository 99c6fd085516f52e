#include "core/forecast/system/balance_tables.h"

#include "core/base/tr.h"
#include "core/forecast/tables/uncertainty_tables.h"
#include "core/project/whole_system.h"

namespace tapcast {
namespace {

ColumnHeading balanceFlow(const QString& name, const QString& label) {
    return {name, ColumnType::Number, Tr::tr("%1 (Ml/d)").arg(label), 2};
}

ColumnHeading balanceYear(const QString& name = "year", const QString& title = Tr::tr("Year")) {
    return {name, ColumnType::Year, title};
}

ColumnHeading inputHeading() {
    return balanceFlow("distribution_input", Tr::tr("Distribution input"));
}

/// Headed scenario, zone and planning, then `others`.
Table zoneTable(const QString& name, const Inputs& inputs, const std::vector<ColumnHeading>& others) {
    Table table = sliceTable(name, inputs, others);
    table.removeColumn(table.indexOf("cohort"));
    return table;
}

void appendZoneRow(Table& table, const Forecast& forecast, const Slice& slice, std::vector<Cell> cells) {
    cells.insert(cells.begin(),
                 {forecast.inputs().scenario, forecast.zones()[slice.zone], planningName(slice.planning)});
    table.appendRow(cells);
}

std::vector<Slice> zoneSlices(const Forecast& forecast, const Selection& selection) {
    return selectedSlices(forecast, {selection.zones, {allGroup}, selection.plannings});
}

/// Each case's years: `leading`, the year, household use, distribution input and its difference from
/// `reference`'s.
void appendCases(Table& table, const Forecast& forecast, const std::vector<Slice>& slices,
                 const std::vector<WeatherCase>& cases, const Forecast& reference,
                 const std::function<std::vector<Cell>(const WeatherCase&)>& leading) {
    for (const WeatherCase& weather : cases) {
        const Forecast other = underWeather(forecast, weather);
        for (const Slice& slice : slices) {
            for (int year = forecast.inputs().baseYear; year <= forecast.inputs().finalYear; ++year) {
                const double input = balanceOf(other, slice, year).input();
                const double usual = balanceOf(reference, slice, year).input();
                std::vector<Cell> cells = leading(weather);
                cells.insert(cells.end(), {static_cast<double>(year), other.at(slice, year).mlD, input,
                                           input - usual, 100 * (input / usual - 1)});
                appendZoneRow(table, forecast, slice, cells);
            }
        }
    }
}

Table casesTable(const QString& name, const Inputs& inputs, std::vector<ColumnHeading> headings,
                 const QString& reference) {
    headings.insert(headings.end(), {balanceYear(),
                                     balanceFlow("household", Tr::tr("Households")),
                                     inputHeading(),
                                     balanceFlow("difference", Tr::tr("Above %1").arg(reference)),
                                     {"difference_pct", ColumnType::Number,
                                      Tr::tr("% of distribution input in %1").arg(reference), 2}});
    return zoneTable(name, inputs, headings);
}

} // namespace

Table balanceTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    std::vector<ColumnHeading> headings = {balanceYear()};
    for (int line = 0; line < balanceLineCount; ++line)
        headings.push_back(balanceFlow(balanceLineNames()[line], balanceLineLabel(line)));
    headings.insert(headings.end(),
                    {inputHeading(),
                     {"per_head", ColumnType::Number, Tr::tr("Distribution input (l/head/day)"), 1},
                     balanceFlow("available", Tr::tr("Water available for use")),
                     balanceFlow("headroom", Tr::tr("Target headroom")),
                     balanceFlow("surplus", Tr::tr("Surplus"))});
    Table table = zoneTable("balance", inputs, headings);
    for (const Slice& slice : zoneSlices(forecast, selection)) {
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            const Balance balance = balanceOf(forecast, slice, year);
            std::vector<Cell> cells = {static_cast<double>(year)};
            cells.insert(cells.end(), balance.lines.begin(), balance.lines.end());
            cells.insert(cells.end(), {balance.input(), balance.perHead(), balance.available,
                                       balance.headroom, balance.surplus()});
            appendZoneRow(table, forecast, slice, cells);
        }
    }
    return table;
}

Table deficitTable(const Forecast& forecast, const Selection& selection) {
    const Inputs& inputs = forecast.inputs();
    Table table = zoneTable("deficit", inputs,
                            {balanceYear("first_deficit", Tr::tr("First deficit")),
                             balanceYear("worst_year", Tr::tr("Worst year")),
                             balanceFlow("worst_surplus", Tr::tr("Surplus in it"))});
    for (const Slice& slice : zoneSlices(forecast, selection)) {
        std::pair worst(HUGE_VAL, 0);
        for (int year = inputs.baseYear; year <= inputs.finalYear; ++year) {
            if (const double surplus = balanceOf(forecast, slice, year).surplus(); surplus < worst.first)
                worst = {surplus, year};
        }
        const std::optional<int> first = firstDeficit(forecast, slice);
        if (!isBlank(worst.first))
            appendZoneRow(table, forecast, slice,
                          {first ? *first : blank, static_cast<double>(worst.second), worst.first});
    }
    return table;
}

Table ensembleTable(const Forecast& forecast, const Selection& selection) {
    const SystemInputs& system = *forecast.inputs().system;
    Table table = casesTable("climate", forecast.inputs(),
                             {{"member", ColumnType::Text, Tr::tr("Projection")},
                              {"chosen", ColumnType::Number, Tr::tr("In use"), 0}},
                             Tr::tr("historical average weather"));
    if (!system.members.empty())
        appendCases(
            table, forecast, zoneSlices(forecast, selection), system.members,
            underWeather(forecast, system.members.front()), [&forecast](const WeatherCase& member) {
                const auto inUse = [&forecast](const std::pair<ParameterId, double>& each) {
                    return forecast.values()[each.first] == each.second;
                };
                return std::vector<Cell>{member.name, std::ranges::all_of(member.values, inUse) ? 1.0 : 0.0};
            });
    return table;
}

Table weatherYearsTable(const Forecast& forecast, const Selection& selection) {
    Table table =
        casesTable("weather_years", forecast.inputs(), {balanceYear("weather_of", Tr::tr("Weather of"))},
                   Tr::tr("the forecast's weather"));
    appendCases(table, forecast, zoneSlices(forecast, {selection.zones, {}, {planningName(Planning::Nyaa)}}),
                forecast.inputs().system->weatherYears, forecast, [](const WeatherCase& weather) {
                    return std::vector<Cell>{static_cast<double>(weather.year)};
                });
    return table;
}

Table balanceFansTable(const Forecast& central, const std::vector<BalanceFan>& fans) {
    std::vector<ColumnHeading> headings = {{"measure", ColumnType::Text, Tr::tr("Measure")}, balanceYear()};
    appendSummaryHeadings(headings);
    Table table = zoneTable("balance", central.inputs(), headings);
    for (const BalanceFan& fan : fans) {
        for (const auto& [name, measure] : {std::pair("distribution_input", &BalanceDraws::input),
                                            {"per_head", &BalanceDraws::perHead},
                                            {"surplus", &BalanceDraws::surplus}}) {
            for (int step = 0; step < std::ssize(fan.years) && (fan.years.front().*measure).count > 0;
                 ++step) {
                std::vector<Cell> cells = {QString(name),
                                           static_cast<double>(central.inputs().baseYear + step)};
                appendSummaryCells(cells, fan.years[step].*measure);
                appendZoneRow(table, central, fan.slice, cells);
            }
        }
    }
    return table;
}

Table deficitChancesTable(const Forecast& central, const std::vector<BalanceFan>& fans) {
    Table table =
        zoneTable("deficit", central.inputs(),
                  {balanceYear(),
                   balanceFlow("surplus", Tr::tr("Central surplus")),
                   {"chance_of_deficit", ColumnType::Number, Tr::tr("Chance of a deficit"), 3},
                   {"chance_by_then", ColumnType::Number, Tr::tr("Chance of one by then"), 3},
                   {"chance_of_shortfall", ColumnType::Number, Tr::tr("Chance of one without headroom"), 3}});
    for (const BalanceFan& fan : fans) {
        int year = central.inputs().baseYear;
        for (const BalanceDraws& draws : fan.years) {
            if (!isBlank(draws.chanceOfDeficit))
                appendZoneRow(table, central, fan.slice,
                              {static_cast<double>(year), balanceOf(central, fan.slice, year).surplus(),
                               draws.chanceOfDeficit, draws.chanceByThen, draws.chanceOfShortfall});
            ++year;
        }
    }
    return table;
}

std::optional<Problem> whyNoRows(const QString& table) {
    if (table == u"deficit")
        return Problem{Severity::Warning,
                       {.table = tables::supply},
                       Tr::tr("There is no supply to set demand against here."),
                       Tr::tr("Enter the water available for use in the supply table, for this zone and "
                              "planning scenario.")};
    if (table == u"climate")
        return Problem{Severity::Warning,
                       {},
                       Tr::tr("This scenario has no climate projections."),
                       Tr::tr("Give a climate table to its panel study or its non-residential study.")};
    if (table == u"weather_years")
        return Problem{Severity::Warning,
                       {},
                       Tr::tr("None of this scenario's models responds to a year's weather."),
                       Tr::tr("Give a weather table to its panel study or its non-residential study.")};
    return std::nullopt;
}

void explainEmptySystemTable(const QString& table, const Forecast& forecast, Problems& problems) {
    if (std::optional<Problem> problem = whyNoRows(table)) {
        problem->place.scenario = forecast.inputs().scenario;
        problems.add(*problem);
    }
}

} // namespace tapcast
