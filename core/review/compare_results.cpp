#include "core/review/compare_results.h"

#include "core/base/tr.h"

#include <algorithm>

namespace tapcast {
namespace {

constexpr size_t mostMismatches = 10;

bool agree(double first, double second) {
    if (isBlank(first) || isBlank(second))
        return isBlank(first) && isBlank(second);
    return std::abs(first - second) <= resultTolerance * std::max({1.0, std::abs(first), std::abs(second)});
}

class ResultComparison {
public:
    ResultComparison(const Table& published, const Table& found, Matching matching)
        : m_published(published), m_found(found), m_matching(matching) {}

    std::vector<Mismatch> run() {
        for (int index = 0; index < m_published.columnCount(); ++index) {
            const Column& column = m_published.column(index);
            const int other = m_found.indexOf(column.name());
            if (other < 0 || m_found.column(other).type() != column.type())
                return {{m_published.name() + ": " + column.name(), Tr::tr("a column"), {}}};
            m_foundColumns.push_back(other);
        }
        if (m_matching == Matching::ByNames && !namesAreInStep())
            matchByName();
        else if (m_published.rowCount() != m_found.rowCount())
            return {{m_published.name(), Tr::tr("%1 rows").arg(m_published.rowCount()),
                     Tr::tr("%1 rows").arg(m_found.rowCount())}};
        else
            for (qsizetype row = 0; row < m_published.rowCount(); ++row)
                compareRow(row, row);
        if (m_count > mostMismatches)
            m_mismatches.push_back(
                {Tr::tr("%1: and %2 more").arg(m_published.name()).arg(m_count - mostMismatches)});
        return m_mismatches;
    }

private:
    bool isName(int column) const { return m_published.column(column).type() != ColumnType::Number; }

    bool namesAreInStep() const {
        for (int index = 0; index < m_published.columnCount(); ++index) {
            if (isName(index) && m_published.column(index) != m_found.column(m_foundColumns[index]))
                return false;
        }
        return true;
    }

    QString nameOf(const Table& table, qsizetype row) const {
        QStringList parts;
        if (m_matching == Matching::ByPosition)
            parts << Tr::tr("row %1").arg(row + 1);
        for (int index = 0; index < m_published.columnCount(); ++index) {
            if (isName(index))
                parts << table.text(row, &table == &m_found ? m_foundColumns[index] : index);
        }
        parts.removeAll({});
        return m_published.name() + ": " + parts.join(", ");
    }

    void matchByName() {
        QHash<QString, qsizetype> unmatched;
        for (qsizetype row = 0; row < m_found.rowCount(); ++row)
            unmatched.insert(nameOf(m_found, row), row);
        for (qsizetype row = 0; row < m_published.rowCount(); ++row) {
            if (const QString name = nameOf(m_published, row); unmatched.contains(name))
                compareRow(row, unmatched.take(name));
            else if (isListed())
                m_mismatches.push_back({name, Tr::tr("a row"), {}});
        }
        QList<qsizetype> rows = unmatched.values();
        std::ranges::sort(rows);
        for (const qsizetype row : std::as_const(rows)) {
            if (isListed())
                m_mismatches.push_back({nameOf(m_found, row), {}, Tr::tr("a row")});
        }
    }

    void compareRow(qsizetype row, qsizetype foundRow) {
        for (int index = 0; index < m_published.columnCount(); ++index) {
            const Column& column = m_published.column(index);
            const int other = m_foundColumns[index];
            if (!column.isText() && !agree(column.number(row), m_found.column(other).number(foundRow)) &&
                isListed())
                m_mismatches.push_back({nameOf(m_published, row) + ": " + column.name(),
                                        m_published.text(row, index), m_found.text(foundRow, other)});
        }
    }

    /// Counts one more mismatch.
    bool isListed() { return ++m_count <= mostMismatches; }

    const Table& m_published;
    const Table& m_found;
    Matching m_matching;
    std::vector<int> m_foundColumns;
    std::vector<Mismatch> m_mismatches;
    size_t m_count = 0;
};

} // namespace

std::vector<Mismatch> compareResults(const Table& published, const Table& found, Matching matching) {
    return ResultComparison(published, found, matching).run();
}

} // namespace tapcast
