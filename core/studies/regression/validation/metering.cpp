#include "core/studies/regression/validation/metering.h"

#include "core/base/tr.h"
#include "core/stats/descriptive.h"

#include <algorithm>
#include <map>

namespace tapcast::regression {
namespace {

constexpr int yearsEitherSide = 5;

std::optional<QList<double>> statusesOf(const Table& data, const Roles& roles, Problems& problems) {
    const Column* status = findColumn(data, roles.status, "status-column", problems);
    return status ? measuredOf(data, *status, problems) : std::nullopt;
}

void addBox(Table& table, const QString& group, double years, std::vector<double> values) {
    if (values.empty())
        return;
    std::ranges::sort(values);
    const double lower = stats::quantileOfSorted(values, 0.25);
    const double upper = stats::quantileOfSorted(values, 0.75);
    const double reach = 1.5 * (upper - lower);
    table.appendRow({group, years, countCell(std::ssize(values)),
                     *std::ranges::lower_bound(values, lower - reach), lower,
                     stats::quantileOfSorted(values, 0.5), upper,
                     std::ranges::upper_bound(values, upper + reach)[-1], stats::mean(values)});
}

struct MeasuredRow {
    int home = 0;
    int zone = 0;
    double observed = 0;
    double modelled = 0;
};

void addCoefficient(Table& table, const QString& zone, const std::vector<MeasuredRow>& rows) {
    if (rows.empty())
        return;
    const auto count = static_cast<double>(rows.size());
    double observed = 0;
    double modelled = 0;
    for (const MeasuredRow& row : rows) {
        observed += row.observed / count;
        modelled += row.modelled / count;
    }
    std::map<int, double> byHome;
    for (const MeasuredRow& row : rows)
        byHome[row.home] += row.modelled - row.observed - (modelled - observed);
    double squares = 0;
    for (const auto& [home, sum] : byHome)
        squares += sum * sum;
    const auto homes = static_cast<double>(byHome.size());
    table.appendRow({zone, count, observed, modelled, modelled - observed,
                     std::sqrt(squares * homes / (homes - 1)) / count});
}

} // namespace

std::optional<Table> boxesAroundMetering(const Model& model, const Roles& roles, Problems& problems) {
    const Table& data = model.data;
    const Column* property = findColumn(data, roles.property, "property-column", problems);
    const Column* year = findColumn(data, roles.year, "year-column", problems);
    const std::optional<QList<double>> years = year ? numbersOf(data, *year, problems) : std::nullopt;
    const std::optional<QList<double>> measured = statusesOf(data, roles, problems);
    if (!property || !years || !measured)
        return std::nullopt;

    std::vector<double> never;
    std::map<double, std::vector<double>> byYears;
    for (std::vector<int> rows : groupsOf(data, *property).split(allRows(data))) {
        std::erase_if(rows, [&](int row) {
            return isBlank(years->at(row) + measured->at(row) + model.design.observed[row]);
        });
        double lastWithout = blank;
        double firstWith = blank;
        for (const int row : rows) {
            if (measured->at(row) == 1)
                firstWith = std::fmin(firstWith, years->at(row));
            else
                lastWithout = std::fmax(lastWithout, years->at(row));
        }
        for (const int row : rows) {
            const double offset =
                measured->at(row) == 1 ? years->at(row) - firstWith + 1 : years->at(row) - lastWithout - 1;
            if (isBlank(firstWith))
                never.push_back(model.design.observed[row]);
            else if (lastWithout <= firstWith && std::abs(offset) <= yearsEitherSide)
                byYears[offset].push_back(model.design.observed[row]);
        }
    }
    if (byYears.empty()) {
        problems.error(placeOf(data, roles.status),
                       Tr::tr("No home is unmeasured in one year and measured later."),
                       Tr::tr("This validation needs homes that gained a meter while they were monitored."));
        return std::nullopt;
    }
    Table table(
        "switchers",
        {textHeading("group", Tr::tr("Homes")), numberHeading("years", Tr::tr("Years from metering"), 0),
         numberHeading("n", Tr::tr("Rows"), 0), numberHeading("low", Tr::tr("Lower whisker"), 1),
         numberHeading("q1", Tr::tr("Lower quartile"), 1), numberHeading("median", Tr::tr("Median"), 1),
         numberHeading("q3", Tr::tr("Upper quartile"), 1), numberHeading("high", Tr::tr("Upper whisker"), 1),
         numberHeading("mean", Tr::tr("Mean"), 1)});
    addBox(table, "never", blank, never);
    for (const auto& [offset, values] : byYears)
        addBox(table, offset < 0 ? "before" : "after", offset, values);
    return table;
}

std::optional<Table> estimateMeterCoefficient(const Model& model, const Roles& roles, Problems& problems) {
    const Table& data = model.data;
    const std::optional<QList<double>> measured = statusesOf(data, roles, problems);
    if (!measured)
        return std::nullopt;
    if (std::ranges::any_of(model.design.rows,
                            [&measured](qsizetype row) { return measured->at(row) == 1; })) {
        problems.error({.key = "filter"},
                       Tr::tr("A meter coefficient needs a model of unmeasured homes alone."),
                       Tr::tr("Filter with %1 == \"unmeasured\".").arg(quotedName(roles.status)));
        return std::nullopt;
    }
    const auto groupsNamed = [&data](const QString& name) {
        return data.indexOf(name) < 0 ? Groups{{}, std::vector<int>(data.rowCount(), -1)}
                                      : groupsOf(data, data.column(name));
    };
    const Groups homes = groupsNamed(roles.property);
    const Groups zones = groupsNamed(roles.zone);
    std::vector<MeasuredRow> rows;
    for (int row = 0; row < data.rowCount(); ++row) {
        const double modelled =
            measured->at(row) == 1 ? model.fit.predict(model.design.valuesAt(row)) : blank;
        if (!isBlank(modelled + model.design.observed[row]))
            rows.push_back({homes.ofRow[row] < 0 ? -1 - row : homes.ofRow[row], zones.ofRow[row],
                            model.design.observed[row], modelled});
    }
    if (rows.empty()) {
        problems.error(
            placeOf(data, roles.status), Tr::tr("No measured home has every value that the model needs."),
            Tr::tr("Keep measured homes in the data, and leave them out of the fit with the filter."));
        return std::nullopt;
    }
    Table table("meter", {textHeading("zone", Tr::tr("Zone")), numberHeading("n", Tr::tr("Measured rows"), 0),
                          numberHeading("observed", Tr::tr("Observed mean"), 1),
                          numberHeading("modelled", Tr::tr("Modelled mean"), 1),
                          numberHeading("meter_coefficient", Tr::tr("Meter coefficient (l/home/day)"), 1),
                          numberHeading("std_error", Tr::tr("Standard error"), 1)});
    addCoefficient(table, "all", rows);
    for (int zone = 0; zone < zones.names.size(); ++zone) {
        std::vector<MeasuredRow> own = rows;
        std::erase_if(own, [zone](const MeasuredRow& row) { return row.zone != zone; });
        addCoefficient(table, zones.names[zone], own);
    }
    return table;
}

} // namespace tapcast::regression
