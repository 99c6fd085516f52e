#pragma once

#include "core/studies/screening/decisions.h"
#include "ui/models/table_model.h"

namespace tapcast::screening {

/// Which flags are listed, and in what order.
struct FlagOrder {
    QString search;  ///< Part of a location's name.
    int column = -1; ///< Of the list; negative for the order of the results.
    Qt::SortOrder direction = Qt::AscendingOrder;
};

/// The flagged table as the list shows it: searched, sorted, and with a column for decisions. Slow enough
/// at a million rows to belong on a worker.
Table listedFlags(const Table& flagged, const Decisions& decisions, const FlagOrder& order);

/// Shows listedFlags(). A decision is looked up only when its row is drawn, so deciding rebuilds nothing.
class FlagModel : public TableModel {
public:
    enum ListColumn { LocationColumn, MonthColumn, UseColumn, DecisionColumn };

    using TableModel::TableModel;

    const Decisions& decisions() const { return m_decisions; }
    void setDecisions(Decisions decisions);

    const QString& location(int row) const { return m_table.column(LocationColumn).text(row); }
    int month(int row) const;
    /// -1 where it is not listed.
    int rowOf(const QString& location, int month) const;

    QVariant data(const QModelIndex& index, int role) const override;

private:
    Decisions m_decisions;
};

QString actionLabel(Action action);

} // namespace tapcast::screening
