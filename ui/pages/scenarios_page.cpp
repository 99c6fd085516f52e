#include "core/base/tr.h"
#include "core/project/check.h"
#include "core/project/edit_scenarios.h"
#include "ui/charts/comparison.h"
#include "ui/pages/page.h"
#include "ui/panels/revealer.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace tapcast {
namespace {

class ScenariosPage : public QWidget, public Revealer {
public:
    explicit ScenariosPage(Workspace& workspace)
        : m_document(workspace.document()), m_tree(new QTreeWidget),
          m_parent(new ChoiceBox([this](const QString& parent) { reparent(parent); })),
          m_description(new QLineEdit),
          m_remove(pushButton(Tr::tr("Delete"), [this, &workspace] { remove(workspace); })),
          m_heading(headingLabel({})), m_changes(new ResultTable(Tr::tr("What this scenario changes"))) {
        m_tree->setAccessibleName(Tr::tr("Scenarios"));
        m_tree->setHeaderLabels({Tr::tr("Scenario"), Tr::tr("Description")});
        m_tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
        m_changes->horizontalHeader()->setStretchLastSection(true);
        QBoxLayout* left =
            column({stretched(m_tree),
                    row({pushButton(Tr::tr("Add child…"), [this] { add(); }),
                         pushButton(Tr::tr("Duplicate…"), [this] { duplicate(); }),
                         pushButton(Tr::tr("Rename…"), [this] { rename(); }), m_remove, spring()})});
        QBoxLayout* right =
            column({m_heading, fieldLabel(Tr::tr("Inherits from"), m_parent), m_parent,
                    fieldLabel(Tr::tr("Description"), m_description), m_description,
                    fieldLabel(Tr::tr("What this scenario changes"), m_changes), stretched(m_changes)},
                   6);
        setLayout(row({splitter(Qt::Horizontal, inWidget(left), inWidget(right), 46, 54)}));

        connect(m_tree, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
            if (item)
                m_document.setScenario(item->text(0));
        });
        connect(m_description, &QLineEdit::editingFinished, this, [this] {
            if (m_description->isModified())
                change(Tr::tr("Describe scenario"), setDescription, m_description->text().trimmed());
        });
        workspace.follow(this, Workspace::Edits, [this] { refresh(); });
    }

    bool reveal(const Place& place) override {
        const Table& table = m_document.project().table(tables::scenarios);
        if (place.table != tables::scenarios || place.row < 1 || place.row > table.rowCount())
            return false;
        m_document.setScenario(QString(table.column("scenario").text(place.row - 1)));
        m_parent->setFocus();
        return true;
    }

private:
    void refresh() {
        const Project& project = m_document.project();
        const QString& current = m_document.scenario();
        const QSignalBlocker quiet(m_tree);
        if (project.table(tables::scenarios) != m_shown)
            buildTree(project);
        m_tree->setCurrentItem(m_items.value(current));
        m_heading->setText(current);
        m_description->setText(m_items.value(current)->text(1));
        m_remove->setEnabled(m_items.size() > 1);
        m_changes->setTable(ownSettingsTable(project, current));

        std::vector<SettingWord> parents = {{QString(), Tr::tr("Nothing: only the built-in defaults")}};
        for (const QString& name : scenarioNames(project)) {
            if (!ancestryOf(project, name).contains(current))
                parents.push_back({name, name});
        }
        m_parent->setChoices(parents, parentOf(project, current));
    }

    void buildTree(const Project& project) {
        m_shown = project.table(tables::scenarios);
        m_tree->clear();
        m_items.clear();
        for (const Scenario& scenario : scenariosOf(project)) {
            if (!m_items.contains(scenario.name))
                m_items.insert(scenario.name, new QTreeWidgetItem({scenario.name, scenario.description}));
        }
        for (const QString& name : scenarioNames(project)) {
            // One whose parent is unknown, or that is its own ancestor, stands at the top to be mended.
            const QString parent = parentOf(project, name);
            const bool sound = m_items.contains(parent) && !ancestryOf(project, parent).contains(name);
            (sound ? m_items[parent] : m_tree->invisibleRootItem())->addChild(m_items[name]);
        }
        m_tree->expandAll();
    }

    void change(const QString& action, void (*edit)(Project&, const QString&, const QString&),
                const QString& text) {
        m_document.edit(action, [&](Project& project) { edit(project, m_document.scenario(), text); });
    }

    /// Asks for a new name, makes the edit with it, and turns to the scenario of that name.
    void withNewName(const QString& action, const QString& text,
                     void (*edit)(Project&, const QString&, const QString&)) {
        const auto objection = [this](const QString& name) {
            return objectionToName(m_document.project(), NameKind::Scenario, name);
        };
        if (const std::optional<QString> name = askText(this, action, Tr::tr("Name"), text, objection)) {
            change(action, edit, *name);
            m_document.setScenario(*name);
        }
    }

    void add() {
        withNewName(Tr::tr("Add scenario"), {},
                    [](Project& project, const QString& parent, const QString& name) {
                        addScenario(project, {name, parent});
                    });
    }
    void duplicate() {
        withNewName(Tr::tr("Duplicate scenario"), Tr::tr("%1 copy").arg(m_document.scenario()),
                    duplicateScenario);
    }
    void rename() { withNewName(Tr::tr("Rename scenario"), m_document.scenario(), renameScenario); }
    void reparent(const QString& parent) { change(Tr::tr("Change parent"), tapcast::setParent, parent); }
    void remove(Workspace& workspace) {
        const QString name = m_document.scenario();
        m_document.edit(Tr::tr("Delete scenario"),
                        [&name](Project& project) { removeScenario(project, name); });
        emit workspace.said(Tr::tr("Deleted \"%1\". Undo brings it back.").arg(name));
    }

    Document& m_document;
    QTreeWidget* m_tree;
    ChoiceBox* m_parent;
    QLineEdit* m_description;
    QPushButton* m_remove;
    QLabel* m_heading;
    ResultTable* m_changes;
    Table m_shown;
    QHash<QString, QTreeWidgetItem*> m_items;
};

const PageRegistration scenariosRegistration([] {
    return Page{
        "scenarios",
        Section::Assumptions,
        0,
        Tr::tr("Scenarios"),
        Tr::tr("A scenario inherits every setting that it does not change. If you delete one, its children "
               "keep what they inherited."),
        [](Workspace& workspace) { return new ScenariosPage(workspace); },
        {tables::scenarios}};
});

} // namespace
} // namespace tapcast
