#include "ui/importing/areas_dialog.h"

#include "core/base/tr.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/table_chart.h"
#include "ui/display.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTableWidget>

namespace tapcast {
namespace {

class AreasDialog : public QDialog {
public:
    AreasDialog(QWidget* parent, const AreaProjections& projections, QStringList zones)
        : QDialog(parent), m_projections(projections), m_zones(std::move(zones)), m_search(new QLineEdit),
          m_areas(new QListWidget), m_shares(new QTableWidget(0, 3)), m_name(new QLineEdit("ons")),
          m_chart(new ChartView), m_objection(plainLabel({}, LabelRole::Error)) {
        setWindowTitle(Tr::tr("Growth from local authority projections"));
        resize(1060, 640);
        listAreas();
        m_shares->setAccessibleName(Tr::tr("Shares"));
        m_shares->setHorizontalHeaderLabels(
            {Tr::tr("Area"), Tr::tr("Zone"), Tr::tr("Share of the area (%)")});
        m_shares->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_shares->setTabKeyNavigation(false);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_accept = buttons->addButton(Tr::tr("Import"), QDialogButtonBox::AcceptRole);
        // Enter in the search box adds the area, so adding is the default.
        QPushButton* add = pushButton(Tr::tr("Add"), [this] { addArea(); });
        add->setDefault(true);

        QBoxLayout* left =
            column({fieldLabel(Tr::tr("Find an area"), m_search), m_search, stretched(m_areas), add}, 4);
        QBoxLayout* right = column(
            {plainLabel(
                 Tr::tr(
                     "Give areas the same zone to join them. Add an area twice to divide it between zones."),
                 LabelRole::Muted),
             stretched(m_shares, 2),
             row({pushButton(Tr::tr("Remove"), [this] { removeArea(); }),
                  pushButton(Tr::tr("Shares from a file…"), [this] { loadShares(); }), spring(),
                  fieldLabel(Tr::tr("Name of the forecast"), m_name), m_name}),
             m_objection, stretched(m_chart, 4)},
            4);
        setLayout(column({stretched(row({stretched(left, 1), stretched(right, 2)}, 14)), buttons}));
        layout()->setContentsMargins(14, 12, 14, 12);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_search, &QLineEdit::textChanged, this, &AreasDialog::search);
        connect(m_areas, &QListWidget::itemDoubleClicked, this, &AreasDialog::addArea);
        connect(m_shares, &QTableWidget::itemChanged, this, &AreasDialog::workOut);
        connect(m_name, &QLineEdit::textChanged, this, &AreasDialog::workOut);
        workOut();
    }

    const std::optional<Table>& growth() const { return m_growth; }

private:
    enum ShareColumn { AreaColumn, ZoneColumn, PercentColumn };

    void listAreas() {
        m_areas->setAccessibleName(Tr::tr("Areas"));
        for (const Area& area : m_projections.areas)
            m_areas->addItem(area.parent < 0
                                 ? area.name
                                 : Tr::tr("%1, in %2").arg(area.name, m_projections.areas[area.parent].name));
    }

    /// The area of exactly that name is picked ahead of those that only lie in it.
    void search(const QString& typed) {
        const QString text = typed.trimmed();
        int best = -1;
        for (int index = 0; index < m_areas->count(); ++index) {
            const Area& area = m_projections.areas[index];
            const bool found =
                (m_areas->item(index)->text() + ' ' + area.code).contains(text, Qt::CaseInsensitive);
            m_areas->setRowHidden(index, !found);
            if (found && (best < 0 || area.name.compare(text, Qt::CaseInsensitive) == 0))
                best = index;
        }
        m_areas->setCurrentRow(best);
    }

    void addShare(const QString& key, const QString& name, const QString& zone, double share) {
        const QSignalBlocker quiet(m_shares);
        const int last = m_shares->rowCount();
        m_shares->insertRow(last);
        auto* area = new QTableWidgetItem(name);
        area->setData(Qt::UserRole, key);
        area->setFlags(area->flags() & ~Qt::ItemIsEditable);
        m_shares->setItem(last, AreaColumn, area);
        m_shares->setItem(last, ZoneColumn, new QTableWidgetItem(zone));
        m_shares->setItem(last, PercentColumn,
                          new QTableWidgetItem(displayNumber(isBlank(share) ? 100 : 100 * share)));
    }

    void addArea() {
        if (m_areas->currentRow() < 0)
            return;
        const Area& area = m_projections.areas[m_areas->currentRow()];
        addShare(area.code.isEmpty() ? area.name : area.code, area.name,
                 m_zones.size() == 1 ? m_zones.front() : area.name, 1);
        m_search->selectAll();
        workOut();
    }

    void removeArea() {
        m_shares->removeRow(m_shares->currentRow() >= 0 ? m_shares->currentRow() : m_shares->rowCount() - 1);
        workOut();
    }

    void loadShares() {
        const QString title = Tr::tr("A table of area, zone and share");
        const QString path = askOpenPath(this, title, {Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls)")});
        if (path.isEmpty())
            return;
        const ReadResult read = readTable(kinds::shares, path);
        if (!read.ok())
            return showProblems(this, title, read.problems);
        const Table shares = schemaOfKind(kinds::shares)->conform(read.table);
        for (qsizetype index = 0; index < shares.rowCount(); ++index) {
            const QString& area = shares.column("area").text(index);
            addShare(area, area, shares.column("zone").text(index), shares.column("share").number(index));
        }
        workOut();
    }

    void workOut() {
        Problems problems;
        Table shares = schemaOfKind(kinds::shares)->emptyTable();
        for (int index = 0; index < m_shares->rowCount(); ++index) {
            const QString zone = m_shares->item(index, ZoneColumn)->text().trimmed();
            const std::optional<double> percent =
                typedNumber(m_shares->item(index, PercentColumn)->text().remove('%'));
            if (!percent || zone.isEmpty())
                problems.error({}, Tr::tr("Row %1 needs a zone and a share.").arg(index + 1), {});
            shares.appendRow({m_shares->item(index, AreaColumn)->data(Qt::UserRole).toString(), zone,
                              percent.value_or(0) / 100});
        }
        if (m_name->text().trimmed().isEmpty())
            problems.error({}, Tr::tr("Give the forecast a name."), {});
        m_growth = shares.isEmpty() || problems.hasErrors()
                       ? std::nullopt
                       : growthFromShares(m_projections, shares, m_name->text().trimmed(), problems);
        const Problems found = problems.tidied();
        m_objection->setText(
            found.empty() ? QString() : found.list().front().message + ' ' + found.list().front().remedy);
        m_accept->setEnabled(m_growth.has_value());
        m_chart->setChart(m_growth ? tableChart(*m_growth, m_growth->indexOf("population"))
                                   : emptyChart(Tr::tr("Type an area's name and press Enter to add it.")));
    }

    const AreaProjections& m_projections;
    QStringList m_zones;
    QLineEdit* m_search;
    QListWidget* m_areas;
    QTableWidget* m_shares;
    QLineEdit* m_name;
    ChartView* m_chart;
    QLabel* m_objection;
    QPushButton* m_accept;
    std::optional<Table> m_growth;
};

} // namespace

std::optional<Table> askForGrowthOfAreas(QWidget* parent, const AreaProjections& projections,
                                         const QStringList& zones) {
    AreasDialog dialog(parent, projections, zones);
    return dialog.exec() == QDialog::Accepted ? dialog.growth() : std::nullopt;
}

} // namespace tapcast
