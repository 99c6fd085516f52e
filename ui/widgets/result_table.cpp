#include "ui/widgets/result_table.h"

#include "core/base/tr.h"
#include "core/io/table_writer.h"
#include "ui/widgets/dialogs.h"

#include <QAction>
#include <QHeaderView>

namespace tapcast {

ResultTable::ResultTable(const QString& accessibleName)
    : GridView(accessibleName), m_model(new TableModel(this)) {
    setModel(m_model);
    verticalHeader()->hide();
    addAction(Tr::tr("Export…"), this,
              [this] { exportTables(this, table().name(), [copy = table()] { return std::vector{copy}; }); });
}

void ResultTable::setTable(const Table& table) {
    m_model->setTable(table);
    fitColumns();
}

void exportTables(QWidget* parent, const QString& name, const std::function<std::vector<Table>()>& makeTables,
                  bool offerCsv) {
    const QStringList filters = {Tr::tr("Workbook (*.xlsx)"), Tr::tr("CSV (*.csv)")};
    const QString path =
        askSavePath(parent, Tr::tr("Export"), name + ".xlsx", filters.first(offerCsv ? 2 : 1));
    if (path.isEmpty())
        return;
    Problems problems;
    waitFor([&] { writeTables(makeTables(), path, problems); });
    if (!problems.empty())
        showProblems(parent, Tr::tr("Export"), problems);
}

} // namespace tapcast
