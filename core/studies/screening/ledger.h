#pragma once

#include "core/base/progress.h"
#include "core/base/table.h"

#include <span>

namespace tapcast::screening {

/// One row of the billing table.
struct Bill {
    int month = 0; ///< See months.h.
    int row = 0;
    double use = 0;
    double days = 0; ///< 0 where they are not given.
    double date = 0; ///< Of the read that ends them, or the whole month.
};

/// An error for each column that `bills` lacks or has in the wrong type: location (text), month (date),
/// use (number), and optionally days (number).
Problems checkBillColumns(const Table& bills);

/// Gives a billing table one location at a time, whatever the order of its rows. A location is its code in
/// the location column. An unsorted table is indexed a part at a time, so that memory stays that of the
/// table.
class Ledger {
public:
    /// The table must have passed checkBillColumns().
    explicit Ledger(Table bills);

    const Table& table() const { return m_table; }
    const Column& names() const { return m_table.column(m_locationIndex); }
    /// Those that have rows, without the blank.
    const std::vector<int>& locations() const { return m_locations; }
    int rowsOf(int location) const { return m_rowCounts[location]; }

    /// `bills` are in order of date, use and days, without the rows that lack a month or a use.
    using Visitor = std::function<void(int location, std::span<const Bill> bills, int worker)>;
    /// Calls `visit` for each of `locations`, as parallelFor() would. Stops early when cancelled.
    void forEach(std::span<const int> locations, int threads, const Progress* progress,
                 const Visitor& visit) const;

    /// Orders `locations` for people: whole numbers by value, then other names by their characters.
    void sortByName(std::vector<int>& locations) const;

private:
    /// Where each of `locations` has its rows: `rows` from `starts[location]` on.
    struct Index {
        std::vector<int> starts;
        std::vector<int> rows;
    };

    void fillIndex(std::span<const int> locations, int threads, Index& index) const;
    void gather(int location, const Index& index, std::vector<Bill>& bills) const;

    Table m_table;
    int m_locationIndex;
    int m_monthIndex;
    int m_useIndex;
    int m_daysIndex;
    std::vector<int> m_locations;
    std::vector<int> m_rowCounts;
    std::vector<int> m_firstRows;
    bool m_grouped = true; ///< Each location's rows lie together, so no index is needed.
};

} // namespace tapcast::screening
