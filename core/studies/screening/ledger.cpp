#include "core/studies/screening/ledger.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/studies/screening/months.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace tapcast::screening {
namespace {

constexpr qint64 mostRowsIndexed = 1 << 24;
constexpr size_t locationsPerTask = 256;
// From year 1 to year 9999.
constexpr double earliestDay = -719162;
constexpr double latestDay = 2932897;

constexpr auto isEarlier = [](const Bill& a, const Bill& b) {
    return std::tie(a.date, a.use, a.days) < std::tie(b.date, b.use, b.days);
};

/// monthOf() for dates that recur, as the few hundred months of a billing table do.
class MonthMemo {
public:
    int operator()(double date) {
        // No two months start within 16 days of each other.
        Entry& entry =
            m_entries[static_cast<size_t>(static_cast<int>(date - earliestDay)) / 16 % m_entries.size()];
        if (entry.date != date)
            entry = {date, monthOf(date)};
        return entry.month;
    }

private:
    struct Entry {
        double date = blank;
        int month = 0;
    };
    std::array<Entry, 1024> m_entries;
};

} // namespace

Problems checkBillColumns(const Table& bills) {
    Problems problems;
    const auto check = [&](const QString& name, ColumnType type, bool needed, const QString& message) {
        const int index = bills.indexOf(name);
        if (index < 0 ? needed : bills.column(index).type() != type)
            problems.error({.table = bills.name(), .column = name}, message,
                           Tr::tr("Load the data again, as billing records."));
    };
    check("location", ColumnType::Text, true, Tr::tr("The bills need a column of locations, as text."));
    check("month", ColumnType::Date, true, Tr::tr("The bills need a column of months, as dates."));
    check("use", ColumnType::Number, true, Tr::tr("The bills need a column of use, as numbers."));
    check("days", ColumnType::Number, false, Tr::tr("The days of a bill must be a number."));
    return problems;
}

Ledger::Ledger(Table bills)
    : m_table(std::move(bills)), m_locationIndex(m_table.indexOf("location")),
      m_monthIndex(m_table.indexOf("month")), m_useIndex(m_table.indexOf("use")),
      m_daysIndex(m_table.indexOf("days")), m_rowCounts(names().levels().size()),
      m_firstRows(m_rowCounts.size()) {
    const Column& codes = names();
    const auto rows = static_cast<int>(codes.size());
    for (int row = 0, end = 0; row < rows; row = end) {
        const int location = codes.code(row);
        while (end < rows && codes.code(end) == location)
            ++end;
        if (location != 0 && m_rowCounts[location] == 0) {
            m_locations.push_back(location);
            m_firstRows[location] = row;
        } else if (location != 0) {
            m_grouped = false;
        }
        m_rowCounts[location] += end - row;
    }
}

void Ledger::forEach(std::span<const int> locations, int threads, const Progress* progress,
                     const Visitor& visit) const {
    std::vector<std::vector<Bill>> scratch(threadCount(threads));
    Index index;
    for (size_t first = 0, end = 0; first < locations.size(); first = end) {
        for (qint64 rows = 0; end < locations.size() && (m_grouped || rows < mostRowsIndexed); ++end)
            rows += m_rowCounts[locations[end]];
        if (progress && progress->cancelled())
            return;
        if (!m_grouped)
            fillIndex(locations.subspan(first, end - first), threads, index);
        const auto tasks = static_cast<int>((end - first + locationsPerTask - 1) / locationsPerTask);
        parallelFor(tasks, threads, [&](int task, int worker) {
            if (progress && progress->cancelled())
                return;
            const size_t from = first + task * locationsPerTask;
            // Taken out of the list, where it would share a cache line with another worker's.
            std::vector<Bill> bills = std::move(scratch[worker]);
            for (const int location : locations.subspan(from, std::min(locationsPerTask, end - from))) {
                gather(location, index, bills);
                visit(location, bills, worker);
            }
            scratch[worker] = std::move(bills);
            if (progress && worker == 0)
                progress->report(static_cast<double>(from) / static_cast<double>(locations.size()));
        });
    }
    if (progress && !progress->cancelled())
        progress->report(1);
}

void Ledger::fillIndex(std::span<const int> locations, int threads, Index& index) const {
    index.starts.assign(m_rowCounts.size(), 0);
    int total = 0;
    for (const int location : locations)
        index.starts[location] = std::exchange(total, total + m_rowCounts[location]);
    if (std::ssize(index.rows) < total) {
        index.rows = std::vector<int>();
        index.rows.resize(total);
    }
    // Each task places the rows of its own share of the locations. It has to look at every row to find
    // them, so more than a few tasks would gain nothing.
    const auto shares = std::min<size_t>({4, static_cast<size_t>(threadCount(threads)), locations.size()});
    const Column& codes = names();
    parallelFor(static_cast<int>(shares), threads, [&](int share, int) {
        const size_t from = locations.size() * share / shares;
        const std::span<const int> own =
            locations.subspan(from, locations.size() * (share + 1) / shares - from);
        std::vector<char> wanted(m_rowCounts.size());
        for (const int location : own)
            wanted[location] = 1;
        std::vector<int> next = index.starts;
        std::array<int, 4096> found{};
        const auto rows = static_cast<int>(codes.size());
        for (int row = 0; row < rows;) {
            // Without a branch, which shuffled rows would defeat.
            size_t count = 0;
            for (const int end = row + std::min<int>(rows - row, found.size()); row < end; ++row) {
                found[count] = row;
                count += wanted[codes.code(row)];
            }
            for (const int each : std::span(found).first(count))
                index.rows[next[codes.code(each)]++] = each;
        }
    });
}

void Ledger::gather(int location, const Index& index, std::vector<Bill>& bills) const {
    const double* dates = m_table.column(m_monthIndex).numbers().constData();
    const double* uses = m_table.column(m_useIndex).numbers().constData();
    const double* days = m_daysIndex < 0 ? nullptr : m_table.column(m_daysIndex).numbers().constData();
    const int count = m_rowCounts[location];
    const int* rows = m_grouped ? nullptr : &index.rows[index.starts[location]];
    // Fetching comes first and alone, so that scattered rows are waited for together.
    bills.resize(count);
    for (int at = 0; at < count; ++at) {
        const int row = rows ? rows[at] : m_firstRows[location] + at;
        bills[at].row = row;
        bills[at].use = uses[row];
        bills[at].date = dates[row];
    }
    thread_local MonthMemo memo;
    Bill* kept = bills.data();
    bool rising = true;
    int last = -1;
    for (Bill& bill : bills) {
        const double date = bill.date;
        if (!(date >= earliestDay && date < latestDay) || isBlank(bill.use))
            continue;
        bill.month = memo(date);
        bill.days = days && days[bill.row] > 0 ? days[bill.row] : 0;
        rising &= std::exchange(last, bill.month) < bill.month;
        if (kept != &bill)
            *kept = bill;
        ++kept;
    }
    bills.resize(kept - bills.data());
    if (!rising)
        std::ranges::sort(bills, isEarlier);
}

void Ledger::sortByName(std::vector<int>& locations) const {
    const QStringList& levels = names().levels();
    // The digits of a whole number; more than any has for other names.
    std::vector<qsizetype> digits(levels.size());
    for (const int location : locations) {
        const bool whole =
            std::ranges::all_of(levels[location], [](QChar c) { return c >= u'0' && c <= u'9'; });
        digits[location] = whole ? levels[location].size() : std::numeric_limits<qsizetype>::max();
    }
    const auto before = [&](int a, int b) {
        return digits[a] != digits[b] ? digits[a] < digits[b] : levels[a] < levels[b];
    };
    if (!std::ranges::is_sorted(locations, before))
        std::ranges::sort(locations, before);
}

} // namespace tapcast::screening
