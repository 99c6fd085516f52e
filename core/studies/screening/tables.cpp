#include "core/studies/screening/tables.h"

#include "core/base/tr.h"
#include "core/studies/screening/months.h"

#include <algorithm>
#include <map>

namespace tapcast::screening {
namespace {

using enum ColumnType;

/// In the order of Standing.
const QStringList standingNames = {"testable", "short", "all_zero", "constant"};

/// A text column of `codes` into `names`, which keeps only the names that it uses.
Column namesColumn(const ColumnHeading& heading, QList<int> codes, const Column& names) {
    QStringList levels = {QString()};
    std::vector<int> newCodes(names.levels().size());
    for (int& code : codes) {
        if (code != 0 && newCodes[code] == 0) {
            newCodes[code] = static_cast<int>(levels.size());
            levels << names.levels()[code];
        }
        code = newCodes[code];
    }
    return {heading, std::move(codes), std::move(levels)};
}

/// Builds a table a column at a time from a list of entries that each have a location.
template <class Entry>
class EntryTable {
public:
    EntryTable(const QString& name, const Ledger& ledger, const std::vector<Entry>& entries)
        : m_table(name, {}), m_entries(entries) {
        QList<int> codes(std::ssize(entries));
        std::ranges::transform(entries, codes.begin(), &Entry::location);
        m_table.addColumn(
            namesColumn({"location", Text, Tr::tr("Location")}, std::move(codes), ledger.names()));
    }

    template <class Value>
    EntryTable& with(const ColumnHeading& heading, Value value) {
        Column column(heading, std::ssize(m_entries));
        for (qsizetype row = 0; row < column.size(); ++row) {
            if constexpr (std::is_arithmetic_v<
                              std::remove_cvref_t<std::invoke_result_t<Value, const Entry&>>>)
                column.set(row, static_cast<double>(std::invoke(value, m_entries[row])));
            else
                column.set(row, std::invoke(value, m_entries[row]));
        }
        m_table.addColumn(std::move(column));
        return *this;
    }

    const Table& table() const { return m_table; }

private:
    Table m_table;
    const std::vector<Entry>& m_entries;
};

/// A tenth of a gallon is fine enough; a tenth of a cubic metre is not.
int useDecimals(const Options& options) {
    return options.usGallon < 1 || options.threshold < 100 ? 3 : 1;
}

EntryTable<Finding> findingsTable(const QString& name, const Ledger& ledger,
                                  const std::vector<Finding>& findings, const Options& options) {
    const int decimals = useDecimals(options);
    return EntryTable(name, ledger, findings)
        .with({"month", Date, Tr::tr("Month")}, [](const Finding& each) { return dateOf(each.month); })
        .with({"use", Number, withUnit(Tr::tr("Use"), options), decimals}, &Finding::use)
        .with({"trend", Number, Tr::tr("Trend"), decimals}, &Finding::trend)
        .with({"seasonal", Number, Tr::tr("Seasonal"), 2}, &Finding::seasonal)
        .with({"residual", Number, Tr::tr("Residual"), 2}, &Finding::residual)
        .with({"cooks_d", Number, Tr::tr("Cook's D"), 3}, &Finding::cooksDistance)
        .with({"replacement", Number, Tr::tr("Replacement"), decimals}, &Finding::replacement);
}

Table outcomesTable(const Summary& summary, const Options& options) {
    Table table("summary", {{"threshold", Number, withUnit(Tr::tr("Threshold"), options)},
                            {"cook", Number, Tr::tr("k")},
                            {"rule", Text, Tr::tr("Rule")},
                            {"locations", Number, Tr::tr("Screened"), 0},
                            {"months", Number, Tr::tr("Their bills"), 0},
                            {"threshold_only", Number, Tr::tr("Untestable"), 0},
                            {"flagged_locations", Number, Tr::tr("Locations flagged"), 0},
                            {"flagged_months", Number, Tr::tr("Flags"), 0},
                            {"chosen", Number, Tr::tr("Chosen"), 0}});
    for (const Outcome& each : summary.outcomes) {
        std::vector<Cell> cells = {each.threshold, each.cook, ruleNames[static_cast<int>(each.rule)]};
        for (const qint64 count :
             {each.locations, each.months, each.thresholdOnly, each.flaggedLocations, each.flaggedMonths})
            cells.emplace_back(static_cast<double>(count));
        cells.emplace_back(each == summary.chosen ? 1.0 : 0.0);
        table.appendRow(cells);
    }
    return table;
}

Table countsTable(const Summary& summary) {
    Table table("counts", {{"item", Text, Tr::tr("Item")},
                           {"count", Number, Tr::tr("Count"), 0},
                           {"meaning", Text, Tr::tr("Meaning")}});
    const auto add = [&table](const QString& item, qint64 count, const QString& meaning) {
        table.appendRow({item, static_cast<double>(count), meaning});
    };
    const Counts& counts = summary.counts;
    add("rows", counts.rows, Tr::tr("Rows read"));
    add("incomplete", counts.incomplete, Tr::tr("Rows with no location or month or use: left out"));
    add("repeats", counts.repeats, Tr::tr("Exact repeats of another bill: dropped"));
    add("negatives", counts.negatives, Tr::tr("Negative bills: listed apart and left out"));
    add("summed", counts.summed, Tr::tr("Bills added to another of the same period"));
    add("months", counts.months, Tr::tr("Billing periods that remain"));
    add("locations", counts.locations, Tr::tr("Locations"));
    add("monthly", counts.byPeriod[0], Tr::tr("Locations billed monthly"));
    add("bimonthly", counts.byPeriod[1], Tr::tr("Locations billed every two months"));
    add("quarterly", counts.byPeriod[2], Tr::tr("Locations billed quarterly"));
    add("half_yearly", counts.byPeriod.back(), Tr::tr("Locations billed half-yearly"));
    add("usual_period", summary.usualPeriod, Tr::tr("Months most often between two bills"));
    const QStringList meanings = {Tr::tr("Locations with two years or more of varying bills"),
                                  Tr::tr("Locations with under two years of bills"),
                                  Tr::tr("Locations with nothing but zeros"),
                                  Tr::tr("Locations billed the same every time")};
    for (qsizetype index = 0; index < standingNames.size(); ++index)
        add(standingNames[index], counts.byStanding[index], meanings[index]);
    add("screened", summary.chosen.locations, Tr::tr("Locations that passed the bulk screen"));
    add("threshold_only", summary.chosen.thresholdOnly,
        Tr::tr("Those of them judged by the threshold alone"));
    add("flagged_locations", summary.chosen.flaggedLocations, Tr::tr("Locations with a flag"));
    add("flagged_months", summary.chosen.flaggedMonths, Tr::tr("Billing periods flagged"));
    return table;
}

Table locationsTable(const Ledger& ledger, const Summary& summary, const Options& options) {
    return EntryTable("locations", ledger, summary.locations)
        .with({"period", Number, Tr::tr("Months a bill"), 0}, &FlaggedLocation::period)
        .with({"months", Number, Tr::tr("Bills"), 0}, &FlaggedLocation::months)
        .with({"peak", Number, withUnit(Tr::tr("Peak"), options), useDecimals(options)},
              &FlaggedLocation::peak)
        .with({"record", Text, Tr::tr("Record")},
              [](const FlaggedLocation& each) { return standingNames[static_cast<int>(each.standing)]; })
        .with({"flags", Number, Tr::tr("Flags"), 0}, &FlaggedLocation::flags)
        .table();
}

Table frequencyTable(const Summary& summary) {
    std::map<int, double> locations;
    for (const FlaggedLocation& each : summary.locations)
        ++locations[each.flags];
    Table table("frequency", {{"flags", Number, Tr::tr("Flags at a location"), 0},
                              {"locations", Number, Tr::tr("Locations"), 0}});
    for (const auto& [flags, count] : locations)
        table.appendRow({static_cast<double>(flags), count});
    return table;
}

Table negativesTable(const Ledger& ledger, const Summary& summary) {
    return EntryTable("negatives", ledger, summary.negatives)
        .with({"month", Date, Tr::tr("Month")},
              [](const NegativeBill& each) { return dateOf(each.bill.month); })
        .with({"billed", Number, Tr::tr("As billed")}, [](const NegativeBill& each) { return each.bill.use; })
        .table();
}

} // namespace

std::vector<Table> resultTables(const Ledger& ledger, const Summary& summary, const Options& options) {
    return {findingsTable("flagged", ledger, summary.flags, options).table(),
            outcomesTable(summary, options),
            countsTable(summary),
            locationsTable(ledger, summary, options),
            frequencyTable(summary),
            negativesTable(ledger, summary)};
}

double countOf(const Table& counts, const QString& item) {
    for (qsizetype row = 0; counts.columnCount() > 1 && row < counts.rowCount(); ++row) {
        if (counts.text(row, 0) == item)
            return parseNumber(counts.text(row, 1)).value_or(0);
    }
    return 0;
}

Problems remarksOn(const Summary& summary, const Options& options) {
    Problems remarks;
    const Counts& counts = summary.counts;
    const auto remark = [&remarks](Severity severity, qint64 count, const QString& message) {
        if (count > 0)
            remarks.add({severity, {}, message.arg(count)});
    };
    remark(Severity::Warning, counts.incomplete,
           Tr::tr("Rows left out for lack of a location, a month or a use: %1."));
    remark(Severity::Note, counts.repeats, Tr::tr("Exact repeats dropped: %1."));
    remark(Severity::Note, counts.summed, Tr::tr("Bills summed with another of the same period: %1."));
    remark(Severity::Note, counts.negatives, Tr::tr("Negative bills listed apart and left out: %1."));
    if (counts.byPeriod[0] < counts.locations)
        remarks.note({},
                     Tr::tr("Locations billed monthly: %1; bimonthly: %2; quarterly: %3; half-yearly: %4.")
                         .arg(counts.byPeriod[0])
                         .arg(counts.byPeriod[1])
                         .arg(counts.byPeriod[2])
                         .arg(counts.byPeriod.back()));
    if (summary.irregular && options.volumes && options.period == 0)
        remarks.warn(
            {}, Tr::tr("Most bills are not 1, 2, 3 or 6 months apart, so their daily use will be wrong."),
            Tr::tr("Add a column of the days that each bill covers."));
    if (counts.byStanding[0] < counts.locations)
        remarks.note({},
                     Tr::tr("Records that Cook's distance cannot judge: %1 short, %2 all zero, %3 constant.")
                         .arg(counts.byStanding[1])
                         .arg(counts.byStanding[2])
                         .arg(counts.byStanding[3]));
    const Outcome& chosen = summary.chosen;
    const QString threshold = (QString::number(options.threshold, 'g', 6) + ' ' + options.unit).trimmed();
    remarks.note({}, Tr::tr("At a threshold of %6, %1 of %2 locations were screened, %3 of them by the "
                            "threshold alone. Months flagged: %4; locations flagged: %5.")
                         .arg(chosen.locations)
                         .arg(counts.locations)
                         .arg(chosen.thresholdOnly)
                         .arg(chosen.flaggedMonths)
                         .arg(chosen.flaggedLocations)
                         .arg(threshold));
    if (chosen.locations == 0 && counts.months > 0)
        remarks.note({}, Tr::tr("No location's use passes the threshold."),
                     Tr::tr("Check the bills' unit, lower the threshold, or screen all locations."));
    return remarks;
}

Table decidedTable(const Table& flagged, const Decisions& decisions) {
    const Column& locations = flagged.column("location");
    const Column& months = flagged.column("month");
    QList<int> codes(flagged.rowCount(), 0);
    for (qsizetype row = 0; decisions.count() > 0 && row < flagged.rowCount(); ++row) {
        if (const std::optional<Action> action =
                decisions.find(locations.text(row), monthOf(months.number(row))))
            codes[row] = static_cast<int>(*action) + 1;
    }
    Table table = flagged;
    table.setName(decisionsName);
    table.addColumn({{"decision", Text, Tr::tr("Decision")}, codes, QStringList{QString()} + actionNames});
    return table;
}

Table seriesTable(const Ledger& ledger, std::span<const int> locations, const Options& options,
                  int usualPeriod) {
    Options inOrder = options;
    inOrder.threads = 1;
    std::vector<Finding> findings;
    revisit(ledger, locations, inOrder, usualPeriod, nullptr,
            [&](int, const Examiner& examiner, std::span<const Bill>) {
                for (size_t index = 0; index < examiner.record().size(); ++index)
                    findings.push_back(examiner.finding(index));
            });
    return findingsTable("series", ledger, findings, options)
        .with({"flagged", Number, Tr::tr("Flagged"), 0}, &Finding::flagged)
        .table();
}

QString withUnit(const QString& name, const Options& options) {
    return options.unit.isEmpty() ? name : name + " (" + options.unit + ')';
}

} // namespace tapcast::screening
