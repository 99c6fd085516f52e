#include "core/studies/panel/ready_panel.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/panel/fits.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <span>

namespace tapcast::panel {
namespace {

using econometric::Groups;

constexpr int mostPeriods = 2000;
constexpr qint64 mostPanelCells = 400'000'000;

struct PanelVariable {
    QString name;
    QList<double> values;
    int lag = 0;
};

void takeLogs(QList<double>& values, const Table& data, const QString& name, Problems& problems) {
    qsizetype lost = 0;
    for (double& value : values) {
        lost += value <= 0 ? 1 : 0;
        value = value > 0 ? std::log(value) : blank;
    }
    if (lost > 0)
        problems.warn(
            data.place(),
            Tr::tr("%1 values of %2 are 0 or less, and have no logarithm.").arg(QString::number(lost), name),
            Tr::tr("They count as gaps."));
}

/// COL, log(…) or lag(…,N).
std::optional<PanelVariable> variableOf(const Table& data, const QString& text, Problems& problems) {
    static const QRegularExpression call(R"(^(?:log\((.+)\)|lag\((.+?)(?:,\s*(\d{1,2}))?\))$)");
    const QRegularExpressionMatch match = call.match(text);
    if (data.indexOf(text) >= 0 || !match.hasMatch()) {
        const Column* column = econometric::columnOf(data, {.chosen = text}, problems);
        const auto values = column ? econometric::numbersOf(data, *column, problems) : std::nullopt;
        return values ? std::optional(PanelVariable{column->name(), *values}) : std::nullopt;
    }
    const bool isLog = !match.captured(1).isEmpty();
    std::optional<PanelVariable> variable =
        variableOf(data, match.captured(isLog ? 1 : 2).trimmed(), problems);
    if (!variable)
        return std::nullopt;
    if (isLog) {
        takeLogs(variable->values, data, variable->name, problems);
        variable->name = "log(" + variable->name + ')';
    } else {
        const int lag = match.captured(3).isEmpty() ? 1 : match.captured(3).toInt();
        variable->lag += lag;
        variable->name = "lag(" + variable->name + ',' + QString::number(lag) + ')';
    }
    return variable;
}

/// For each of the column's distinct values, a count of years, quarters, months or days; blank for no period.
std::vector<double> periodCounts(const Table& data, const Column& column, const Groups& times) {
    static const QRegularExpression quarter(R"(^(?:(\d{4})[ -]?Q([1-4])|Q([1-4])[ -]?(\d{4}))$)",
                                            QRegularExpression::CaseInsensitiveOption);
    std::vector<double> counts(times.names.size(), blank);
    for (qsizetype index = 0; column.isText() && index < times.names.size(); ++index) {
        const QRegularExpressionMatch match = quarter.match(times.names[index]);
        if (match.hasMatch())
            counts[index] = 4 * (match.captured(1) + match.captured(4)).toInt() +
                            (match.captured(2) + match.captured(3)).toInt();
    }
    for (qsizetype row = 0; !column.isText() && row < data.rowCount(); ++row) {
        if (times.ofRow[row] >= 0 && std::abs(column.number(row)) < 1e12)
            counts[times.ofRow[row]] = column.number(row);
    }
    if (column.type() != ColumnType::Date)
        return counts;
    std::vector<double> months;
    for (double& day : counts) {
        day = std::floor(day);
        months.push_back(isBlank(day) ? blank : econometric::monthOf(static_cast<int>(day)));
    }
    // Dates that never share a month stand for their months, whose lengths differ.
    return std::ranges::adjacent_find(months) == months.end() ? months : counts;
}

struct Periods {
    std::vector<int> ofRow; ///< −1 for a blank.
    QStringList names;      ///< Empty for a period that no row has.
};

std::optional<Periods> periodsOf(const Table& data, const Column& column, Problems& problems) {
    Groups times = regression::groupsOf(data, column);
    const std::vector<double> counts = periodCounts(data, column, times);
    const Place place = regression::placeOf(data, column.name());
    const auto bad = std::ranges::find_if(counts, [](double count) { return count != std::floor(count); });
    if (bad != counts.end() || counts.empty()) {
        problems.error(place, Tr::tr("\"%1\" is not a period.").arg(times.names.value(bad - counts.begin())),
                       Tr::tr("Use whole numbers, years, dates, or quarters such as 2024Q1."));
        return std::nullopt;
    }
    const auto [first, last] = std::ranges::minmax(counts);
    qint64 step = 0;
    for (const double count : counts)
        step = std::gcd(step, static_cast<qint64>(count - first));
    const auto length = static_cast<double>(std::max<qint64>(step, 1));
    if ((last - first) / length >= mostPeriods) {
        problems.error(place, Tr::tr("The periods span over %1 steps.").arg(mostPeriods),
                       Tr::tr("Look for a mistyped one, or number them 1, 2, 3…"));
        return std::nullopt;
    }
    Periods periods{std::move(times.ofRow), QStringList(static_cast<qsizetype>((last - first) / length) + 1)};
    for (size_t index = 0; index < counts.size(); ++index)
        periods.names[static_cast<int>((counts[index] - first) / length)] = times.names[index];
    for (int& period : periods.ofRow)
        period = period < 0 ? -1 : static_cast<int>((counts[period] - first) / length);
    if (const qsizetype empty = periods.names.count(QString()); empty > 0)
        problems.warn(place,
                      Tr::tr("%1 of the %2 periods have no rows at all, and no lag reaches across them.")
                          .arg(empty)
                          .arg(periods.names.size()),
                      Tr::tr("If there is no real gap, number the periods 1, 2, 3…"));
    return periods;
}

/// By unit, then period; −1 where there is no row. Nothing, with an error, if two rows share a place.
std::optional<std::vector<int>> rowGrid(const Table& data, const Groups& units, const Periods& periods,
                                        Problems& problems) {
    if (units.names.size() * periods.names.size() > mostPanelCells) {
        problems.error(data.place(),
                       Tr::tr("%1 units by %2 periods is too large a panel.")
                           .arg(units.names.size())
                           .arg(periods.names.size()),
                       Tr::tr("Check the options id and time."));
        return std::nullopt;
    }
    std::vector<int> grid(units.names.size() * periods.names.size(), -1);
    qsizetype nameless = 0;
    for (int row = 0; row < data.rowCount(); ++row) {
        if (units.ofRow[row] < 0 || periods.ofRow[row] < 0) {
            ++nameless;
            continue;
        }
        int& cell = grid[units.ofRow[row] * periods.names.size() + periods.ofRow[row]];
        if (cell >= 0) {
            problems.error(data.place(row),
                           Tr::tr("%1 already has a row for %2, in row %3.")
                               .arg(units.names[units.ofRow[row]], periods.names[periods.ofRow[row]],
                                    QString::number(data.place(cell).row)),
                           Tr::tr("Remove one of the two, or check the options id and time."));
            return std::nullopt;
        }
        cell = row;
    }
    if (nameless > 0)
        problems.warn(data.place(),
                      Tr::tr("%1 rows lack a unit or a period, and are left out.").arg(nameless),
                      Tr::tr("Fill them in."));
    return grid;
}

std::vector<SegmentFit> fitEachSegment(const std::vector<PanelVariable>& variables,
                                       const std::vector<int>& grid, const Periods& periods,
                                       const Groups& segments, const Options& options) {
    const qsizetype length = periods.names.size();
    PanelNames names{
        variables.front().name, {}, [&periods](int period) { return periods.names[period]; }, options.equal};
    for (const PanelVariable& variable : std::span(variables).subspan(1))
        names.regressors << variable.name;
    std::vector<std::vector<qsizetype>> starts(segments.names.size());
    for (qsizetype cell = 0; cell < std::ssize(grid); ++cell) {
        if (grid[cell] < 0)
            continue;
        std::vector<qsizetype>& own = starts[segments.ofRow[grid[cell]]];
        if (own.empty() || own.back() != cell - cell % length)
            own.push_back(cell - cell % length);
    }
    std::vector<SegmentFit> fits;
    for (int segment = 0; segment < segments.names.size(); ++segment) {
        const auto fill = [&](int unit, double* cells) {
            const int* rows = grid.data() + starts[segment][unit];
            for (int period = 0; period < length; ++period) {
                for (const PanelVariable& variable : variables) {
                    const int row = period < variable.lag ? -1 : rows[period - variable.lag];
                    *cells++ = row >= 0 && segments.ofRow[row] == segment ? variable.values[row] : blank;
                }
            }
        };
        const stats::Panel panel{static_cast<int>(starts[segment].size()), static_cast<int>(length),
                                 static_cast<int>(names.regressors.size()),
                                 std::ranges::max_element(variables, {}, &PanelVariable::lag)->lag, fill};
        fits.push_back(fitSegment(segments.names[segment], panel, names, options.gmm));
    }
    return fits;
}

} // namespace

std::vector<Table> fitReadyPanel(const Table& data, const Options& options, Problems& problems) {
    const Column* id = econometric::columnOf(data, {.chosen = options.id}, problems);
    const Column* time = econometric::columnOf(data, {.chosen = options.time}, problems);
    const Column* by =
        options.by.isEmpty() ? nullptr : econometric::columnOf(data, {.chosen = options.by}, problems);
    std::vector<PanelVariable> variables;
    for (const QString& text : QStringList{options.y} + options.x) {
        variables.push_back(variableOf(data, text, problems).value_or(PanelVariable()));
        const QString& y = variables.front().name;
        const QString& name = variables.back().name;
        if (variables.size() > 1 && !y.isEmpty() && (name == y || name.startsWith("lag(" + y + ',')))
            problems.error({}, Tr::tr("%1 cannot be its own instrument.").arg(name),
                           Tr::tr("Take it out of x. The option lags adds lags of y."));
    }
    if (problems.hasErrors())
        return {};
    const std::optional<Periods> periods = periodsOf(data, *time, problems);
    if (!periods)
        return {};
    const std::optional<std::vector<int>> grid =
        rowGrid(data, regression::groupsOf(data, *id), *periods, problems);
    if (!grid)
        return {};
    const std::vector<SegmentFit> fits =
        fitEachSegment(variables, *grid, *periods,
                       econometric::groupsOr(data, by, by ? Tr::tr("(blank)") : QString()), options);
    if (options.gmm.progress && options.gmm.progress->cancelled())
        return {};
    reportFits(fits, data.place(), {}, problems);
    const auto fitted = std::ranges::find_if(fits, [](const SegmentFit& fit) { return fit.gmm.ok(); });
    for (const QString& term : options.equal) {
        if (fitted != fits.end() && !fitted->terms.contains(term))
            problems.error({}, Tr::tr("There is no term \"%1\" to test.").arg(term),
                           suggest(term, fitted->terms), term);
    }
    return problems.hasErrors() ? std::vector<Table>() : fitTables(fits);
}

} // namespace tapcast::panel
