#include "core/studies/screening/cleaning.h"

#include "core/base/tr.h"
#include "core/studies/screening/months.h"
#include "core/studies/screening/tables.h"

#include <algorithm>
#include <atomic>
#include <utility>

namespace tapcast::screening {
namespace {

/// Columns with room for every bill, which threads fill a location at a time.
class CleanedColumns {
public:
    CleanedColumns(const Ledger& ledger, const std::vector<int>& locations)
        : m_ledger(ledger), m_starts(ledger.names().levels().size()), m_lengths(m_starts.size()) {
        const int index = ledger.table().indexOf("class");
        m_givenClasses =
            index >= 0 && ledger.table().column(index).isText() ? &ledger.table().column(index) : nullptr;
        qsizetype room = 0;
        for (const int location : locations)
            m_starts[location] = std::exchange(room, room + ledger.rowsOf(location));
        for (QList<double>* column : {&m_dates, &m_uses, &m_rawUses, &m_periods})
            column->resize(room);
        for (QList<int>* column : {&m_locations, &m_actions, &m_seasons})
            column->resize(room);
        m_classes.resize(m_givenClasses ? room : 0);
    }

    void fill(int location, const Examiner& examiner, std::span<const Bill> bills, const Cleaning& cleaning) {
        const Record& record = examiner.record();
        m_lengths[location] = std::ssize(record.months);
        auto bill = bills.begin();
        for (size_t index = 0; index < record.size(); ++index) {
            const qsizetype row = m_starts[location] + static_cast<qsizetype>(index);
            const int month = record.months[index];
            const int period = month / record.period;
            m_locations[row] = location;
            m_dates[row] = dateOf(month);
            m_uses[row] = m_rawUses[row] = record.use[index];
            m_periods[row] = period;
            m_seasons[row] = month % monthsInYear + 1;
            bill = std::ranges::find(bill, bills.end(), month, &Bill::month);
            if (m_givenClasses)
                m_classes[row] = m_givenClasses->code(bill->row);
            if (examiner.isFlagged(index))
                decide(row, examiner.finding(index), cleaning);
        }
    }

    Table take(const std::vector<int>& locations, const Options& options) {
        const auto closed = [&](auto& column) {
            qsizetype end = 0;
            for (const int location : locations) {
                if (end != m_starts[location])
                    std::copy_n(column.begin() + m_starts[location], m_lengths[location],
                                column.begin() + end);
                end += m_lengths[location];
            }
            column.resize(end);
            return std::move(column);
        };
        using enum ColumnType;
        // Not translated: they become the names of a regression's terms.
        const QStringList seasons = QString(" Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split(' ');
        Table table("cleaned", {});
        table.addColumn(
            {{"location", Text, Tr::tr("Location")}, closed(m_locations), m_ledger.names().levels()});
        table.addColumn({{"month", Date, Tr::tr("Month")}, closed(m_dates)});
        table.addColumn({{"use", Number, withUnit(Tr::tr("Use"), options)}, closed(m_uses)});
        table.addColumn({{"raw_use", Number, withUnit(Tr::tr("Raw use"), options)}, closed(m_rawUses)});
        table.addColumn({{"decision", Text, Tr::tr("Decision")},
                         closed(m_actions),
                         QStringList{QString()} + actionNames});
        table.addColumn({{"period", Number, Tr::tr("Period"), 0}, closed(m_periods)});
        table.addColumn({{"season", Text, Tr::tr("Season")}, closed(m_seasons), seasons});
        if (m_givenClasses)
            table.addColumn({m_givenClasses->heading(), closed(m_classes), m_givenClasses->levels()});
        return table;
    }

    qint64 unreplaced() const { return m_unreplaced; }
    qint64 decided() const { return m_decided; }

private:
    void decide(qsizetype row, const Finding& flag, const Cleaning& cleaning) {
        const std::optional<Action> own =
            cleaning.decisions.find(m_ledger.names().levels()[flag.location], flag.month);
        const Action action = own.value_or(cleaning.otherwise);
        m_decided += own ? 1 : 0;
        m_unreplaced += action == Action::Replace && isBlank(flag.replacement) ? 1 : 0;
        m_actions[row] = static_cast<int>(action) + 1;
        if (action != Action::Keep)
            m_uses[row] = action == Action::Replace ? flag.replacement : blank;
    }

    const Ledger& m_ledger;
    const Column* m_givenClasses;
    std::vector<qsizetype> m_starts;
    std::vector<qsizetype> m_lengths;
    QList<int> m_locations;
    QList<double> m_dates;
    QList<double> m_uses;
    QList<double> m_rawUses;
    QList<int> m_actions;
    QList<double> m_periods;
    QList<int> m_seasons;
    QList<int> m_classes;
    std::atomic<qint64> m_unreplaced = 0;
    std::atomic<qint64> m_decided = 0;
};

} // namespace

Cleaned clean(const Ledger& ledger, const Options& options, int usualPeriod, const Cleaning& cleaning,
              const Progress* progress) {
    std::vector<int> locations = ledger.locations();
    ledger.sortByName(locations);
    CleanedColumns columns(ledger, locations);
    revisit(ledger, locations, options, usualPeriod, progress,
            [&](int location, const Examiner& examiner, std::span<const Bill> bills) {
                columns.fill(location, examiner, bills, cleaning);
            });
    if (progress && progress->cancelled())
        return {};
    Cleaned cleaned{columns.take(locations, options)};
    if (columns.unreplaced() > 0)
        cleaned.problems.warn(
            {},
            Tr::tr("Months left blank because their record has too little else to replace them from: %1.")
                .arg(columns.unreplaced()),
            Tr::tr("Keep or drop them."));
    if (const qint64 idle = cleaning.decisions.count() - columns.decided(); idle > 0)
        cleaned.problems.warn(
            {}, Tr::tr("Decisions that have no effect because their month is not flagged: %1.").arg(idle),
            Tr::tr("They apply again under options that flag it."));
    return cleaned;
}

} // namespace tapcast::screening
