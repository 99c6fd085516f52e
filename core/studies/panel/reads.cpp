#include "core/studies/panel/reads.h"

#include "core/base/tr.h"

#include <algorithm>
#include <numeric>

namespace tapcast::panel {
namespace {

using namespace econometric;

struct ReadColumns {
    Groups properties;
    QList<double> starts;
    QList<double> ends;
    QList<double> volumes;
    double litresPerUnit = 0;
};

std::optional<ReadColumns> readColumnsOf(const Table& data, const Options& options, Problems& problems) {
    Problems found;
    const Column* id =
        columnOf(data, {{"property", "property_id", "id", "location", "account"}, "id", options.id}, found);
    const Column* start = columnOf(
        data, {{"start", "from", "start_date", "previous_read_date"}, "start", options.start}, found);
    const Column* end = columnOf(data, {{"end", "to", "end_date", "read_date"}, "end", options.end}, found);
    const Column* volume =
        columnOf(data, {{"volume", "use", "consumption"}, "volume", options.volume}, found);
    if (!start && !end && options.start.isEmpty()) {
        problems.error(
            data.place(),
            Tr::tr("These are not meter reads, which have the columns property, start, end and volume."),
            Tr::tr("For a panel that is ready to fit, give the options id, time and y. For reads under other "
                   "headings, give start, end and volume."));
        return std::nullopt;
    }
    problems.add(found);
    if (!id || !start || !end || !volume)
        return std::nullopt;
    const QList<double> none;
    ReadColumns columns{regression::groupsOf(data, *id), datesOf(data, *start, problems).value_or(none),
                        datesOf(data, *end, problems).value_or(none),
                        numbersOf(data, *volume, problems).value_or(none),
                        litresPerUnit(data, *volume, options.volumeUnit, problems)};
    return problems.hasErrors() ? std::nullopt : std::optional(std::move(columns));
}

/// Each property's rows by their start, and where each property's begin.
std::pair<std::vector<int>, std::vector<size_t>> rowsInOrder(const ReadColumns& columns) {
    const std::vector<int>& owners = columns.properties.ofRow;
    std::vector<size_t> starts(columns.properties.names.size() + 1);
    for (const int owner : owners)
        starts[owner + 1] += owner >= 0 ? 1 : 0;
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> rows(starts.back());
    std::vector<size_t> next = starts;
    for (int row = 0; row < std::ssize(owners); ++row) {
        if (owners[row] >= 0)
            rows[next[owners[row]]++] = row;
    }
    const auto startOf = [&](int row) {
        return std::pair(isBlank(columns.starts[row]) ? HUGE_VAL : columns.starts[row], row);
    };
    for (size_t property = 0; property + 1 < starts.size(); ++property)
        std::ranges::sort(rows.data() + starts[property], rows.data() + starts[property + 1], {}, startOf);
    return {std::move(rows), std::move(starts)};
}

/// Some systems end a read on the day that the next starts, and others on the day before.
bool endsAreInclusive(const ReadColumns& columns, const std::vector<int>& rows) {
    qint64 lead = 0;
    for (size_t index = 1; index < rows.size(); ++index) {
        const double gap = columns.starts[rows[index]] - columns.ends[rows[index - 1]];
        lead += gap == 1 ? 1 : gap == 0 ? -1 : 0;
    }
    return lead > 0;
}

/// Counts the rows with one fault, to say it once.
struct ReadFault {
    qint64 count = 0;
    int firstRow = 0;

    void add(int row, int& ofProperty) {
        firstRow = count++ == 0 ? row : firstRow;
        ++ofProperty;
    }
    void report(Severity severity, const Table& data, const QString& message, const QString& remedy,
                Problems& problems) const {
        if (count > 0)
            problems.add({severity, data.place(firstRow), message.arg(count), remedy});
    }
};

bool isQuarterly(const Read& read) {
    return read.days() >= 60 && read.days() <= 122;
}

void addToQuarter(std::vector<QuarterUse>& quarters, int quarter, const Read& read) {
    if (quarters.empty() || quarters.back().quarter < quarter)
        return quarters.push_back({quarter, read, read.days()});
    QuarterUse& last = quarters.back();
    last.use.end = read.end;
    last.use.litres += read.litres;
    last.daysRead += read.days();
}

} // namespace

std::optional<Reads> readsOf(const Table& data, const Options& options, Problems& problems) {
    const std::optional<ReadColumns> columns = readColumnsOf(data, options, problems);
    if (!columns)
        return std::nullopt;
    const auto [rows, starts] = rowsInOrder(*columns);
    const bool inclusive = endsAreInclusive(*columns, rows);
    if (inclusive)
        problems.note(
            data.place(),
            Tr::tr("Most reads start the day after the last one ended, so both dates count as days of use."));
    if (std::ssize(rows) < data.rowCount())
        problems.warn(
            data.place(),
            Tr::tr("%1 reads name no property, and are left out.").arg(data.rowCount() - std::ssize(rows)),
            Tr::tr("Fill them in."));

    Reads reads{.properties = columns->properties.names, .starts = {0}};
    reads.all.reserve(rows.size());
    ReadFault zero;
    ReadFault overlapping;
    ReadFault unusable;
    for (size_t property = 0; property + 1 < starts.size(); ++property) {
        LeftOut& leftOut = reads.leftOut.emplace_back();
        reads.firstRows << rows[starts[property]];
        double readUntil = -HUGE_VAL;
        for (const int row :
             std::span(rows).subspan(starts[property], starts[property + 1] - starts[property])) {
            const double start = std::floor(columns->starts[row]);
            const double end = std::floor(columns->ends[row]) + (inclusive ? 1 : 0);
            const double litres = columns->volumes[row] * columns->litresPerUnit;
            if (!(end > start) || isBlank(litres) || litres < 0) {
                unusable.add(row, leftOut.unusable);
            } else if (start < readUntil) {
                overlapping.add(row, leftOut.overlapping);
            } else if (litres == 0) {
                zero.add(row, leftOut.zero);
            } else {
                readUntil = end;
                reads.all.push_back({static_cast<int>(start), static_cast<int>(end), litres});
            }
        }
        reads.starts.push_back(reads.all.size());
    }
    unusable.report(
        Severity::Warning, data,
        Tr::tr("Reads that are blank, negative or of no length are left out: %1, of which this is one."),
        Tr::tr("Correct their dates and volumes."), problems);
    overlapping.report(
        Severity::Warning, data,
        Tr::tr(
            "Reads that overlap an earlier read of their property are left out: %1, of which this is one."),
        Tr::tr("Remove repeated bills, and give a second meter its own property."), problems);
    zero.report(Severity::Note, data,
                Tr::tr("Reads of zero have no logarithm and are left out: %1, of which this is one."), {},
                problems);
    if (reads.all.empty()) {
        problems.error(data.place(), Tr::tr("There is no usable read."),
                       Tr::tr("Check the dates and volumes."));
        return std::nullopt;
    }
    reads.firstQuarter = quarterOf(std::ranges::min_element(reads.all, {}, &Read::start)->start);
    reads.endQuarter = quarterOf(std::ranges::max_element(reads.all, {}, &Read::end)->end - 1) + 1;
    return reads;
}

std::vector<QuarterUse> apportioned(std::span<const Read> reads) {
    std::vector<QuarterUse> quarters;
    quarters.reserve(reads.size() + 1);
    for (const Read& read : reads) {
        for (int quarter = quarterOf(read.start), start = read.start; start < read.end; ++quarter) {
            const int end = std::min(read.end, firstDayOfQuarter(quarter + 1));
            addToQuarter(quarters, quarter, {start, end, read.daily() * (end - start)});
            start = end;
        }
    }
    return quarters;
}

bool isWholeQuarter(const QuarterUse& part) {
    return part.daysRead == firstDayOfQuarter(part.quarter + 1) - firstDayOfQuarter(part.quarter);
}

std::vector<QuarterUse> byQuarter(std::span<const Read> reads) {
    std::vector<QuarterUse> quarters;
    quarters.reserve(reads.size());
    for (size_t index = 0; index < reads.size(); ++index) {
        const Read& read = reads[index];
        int quarter = quarterOf(read.start + read.days() / 2);
        if (index > 0 && reads[index - 1].end == read.start && isQuarterly(read) &&
            isQuarterly(reads[index - 1])) {
            const int next = quarters.back().quarter + 1;
            const int shared = std::min(read.end, firstDayOfQuarter(next + 1)) -
                               std::max(read.start, firstDayOfQuarter(next));
            quarter = 4 * shared >= read.days() ? next : quarter;
        }
        addToQuarter(quarters, quarter, read);
    }
    return quarters;
}

Table quartersTable(const Reads& reads) {
    Table table("quarters", {textHeading("property", Tr::tr("Property")),
                             {"quarter", ColumnType::Date, Tr::tr("Quarter starting")},
                             numberHeading("days", Tr::tr("Days read"), 0),
                             numberHeading("volume", Tr::tr("Volume (m³)"), 3),
                             numberHeading("litres", Tr::tr("Use (l/day)"), 1),
                             numberHeading("whole", Tr::tr("Whole quarter"), 0)});
    for (qsizetype property = 0; property < reads.properties.size(); ++property) {
        for (const QuarterUse& part : apportioned(reads.of(property)))
            table.appendRow({reads.properties[property], monthCell(3 * part.quarter),
                             countCell(part.daysRead), part.use.litres / 1000, part.daily(),
                             isWholeQuarter(part) ? 1.0 : 0.0});
    }
    return table;
}

} // namespace tapcast::panel
