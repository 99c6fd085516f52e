#include "ui/studies/screening/flag_model.h"

#include "core/base/tr.h"
#include "core/studies/screening/months.h"
#include "core/studies/screening/tables.h"

#include <algorithm>

namespace tapcast::screening {
namespace {

QList<qsizetype> rowsMatching(const Column& locations, const QString& search) {
    std::vector<bool> matches;
    for (const QString& name : locations.levels())
        matches.push_back(name.contains(search, Qt::CaseInsensitive));
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < locations.size(); ++row) {
        if (matches[locations.code(row)])
            rows << row;
    }
    return rows;
}

/// Blanks go last either way. Names sort by their codes, which the results give in order of name.
void sortRows(QList<qsizetype>& rows, const Column& column, Qt::SortOrder direction) {
    std::vector<std::pair<double, qsizetype>> keyed;
    keyed.reserve(rows.size());
    for (const qsizetype row : std::as_const(rows)) {
        const double value = column.isText() ? column.code(row) : column.number(row);
        const double key = direction == Qt::AscendingOrder ? value : -value;
        keyed.emplace_back(column.isBlank(row) ? std::numeric_limits<double>::infinity() : key, row);
    }
    std::ranges::sort(keyed);
    std::ranges::transform(keyed, rows.begin(), [](const auto& each) { return each.second; });
}

} // namespace

Table listedFlags(const Table& flagged, const Decisions& decisions, const FlagOrder& order) {
    if (flagged.columnCount() == 0)
        return {};
    const Table decided = decidedTable(flagged, decisions);
    Table list(flagged.name(), {});
    for (const char* name :
         {"location", "month", "use", "decision", "replacement", "cooks_d", "residual", "trend", "seasonal"})
        list.addColumn(decided.column(name));
    QList<qsizetype> rows = rowsMatching(list.column(FlagModel::LocationColumn), order.search);
    if (order.column >= 0)
        sortRows(rows, list.column(order.column), order.direction);
    return list.selected(rows);
}

void FlagModel::setDecisions(Decisions decisions) {
    m_decisions = std::move(decisions);
    if (rowCount() > 0)
        emit dataChanged(index(0, DecisionColumn), index(rowCount() - 1, DecisionColumn));
}

int FlagModel::month(int row) const {
    return monthOf(m_table.column(MonthColumn).number(row));
}

int FlagModel::rowOf(const QString& location, int month) const {
    const int code = rowCount() > 0 ? m_table.column(LocationColumn).codeOf(location) : -1;
    for (int row = 0; code > 0 && row < rowCount(); ++row) {
        if (m_table.column(LocationColumn).code(row) == code && this->month(row) == month)
            return row;
    }
    return -1;
}

QVariant FlagModel::data(const QModelIndex& index, int role) const {
    const bool isText = role == Qt::DisplayRole || role == Qt::EditRole || role == ClipboardRole;
    if (!index.isValid() || index.column() != DecisionColumn || !isText)
        return TableModel::data(index, role);
    const std::optional<Action> action = m_decisions.find(location(index.row()), month(index.row()));
    return action ? actionLabel(*action) : QString();
}

QString actionLabel(Action action) {
    const QStringList labels = {Tr::tr("Keep"), Tr::tr("Drop"), Tr::tr("Replace")};
    return labels[static_cast<int>(action)];
}

} // namespace tapcast::screening
