#include "core/base/tr.h"
#include "core/project/check.h"
#include "core/project/edit_names.h"
#include "ui/pages/page.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

#include <QListWidget>
#include <QPushButton>

namespace tapcast {
namespace {

/// One kind of named thing, and the edits that apply to it.
struct NameKindInfo {
    NameKind kind;
    QString title;
    QString noun;
    QString help;
    QStringList builtIn;
    QStringList (*names)(const Project&);
    QString (*label)(const QString&);
    std::function<void(Project&, const QString&)> add;
    void (*rename)(Project&, const QString&, const QString&);
    void (*remove)(Project&, const QString&);
    QString pageAfterAdding;
};

class NameList : public QFrame {
public:
    NameList(Workspace& workspace, NameKindInfo info)
        : m_workspace(workspace), m_info(std::move(info)), m_list(new QListWidget),
          m_rename(pushButton(Tr::tr("Rename…"), [this] { rename(); })),
          m_remove(pushButton(Tr::tr("Delete"), [this] { remove(); })) {
        setObjectName("card");
        setAccessibleName(m_info.title);
        m_list->setAccessibleName(m_info.title);
        setLayout(column({headingLabel(m_info.title), stretched(m_list),
                          row({pushButton(Tr::tr("Add…"), [this] { add(); }), m_rename, m_remove, spring()}),
                          captionLabel(m_info.help)}));
        layout()->setContentsMargins(12, 10, 12, 10);
        connect(m_list, &QListWidget::currentRowChanged, this, &NameList::enableButtons);
        workspace.follow(this, Workspace::Edits, [this] { refresh(); });
    }

private:
    QString current() const { return m_names.value(m_list->currentRow()); }

    void refresh() {
        const int row = m_list->currentRow();
        m_names = m_info.names(m_workspace.project());
        m_list->clear();
        for (const QString& name : std::as_const(m_names))
            m_list->addItem(m_info.builtIn.contains(name) ? Tr::tr("%1 (built in)").arg(m_info.label(name))
                                                          : name);
        m_list->setCurrentRow(std::min(std::max(row, 0), m_list->count() - 1));
        enableButtons();
    }

    void enableButtons() {
        for (QPushButton* button : {m_rename, m_remove})
            button->setEnabled(!current().isEmpty() && !m_info.builtIn.contains(current()));
    }

    std::optional<QString> askName(const QString& title, const QString& text) {
        return askText(this, title, Tr::tr("Name"), text, [this](const QString& name) {
            return objectionToName(m_workspace.project(), m_info.kind, name);
        });
    }

    void add() {
        const QString action = Tr::tr("Add %1").arg(m_info.noun);
        if (const std::optional<QString> name = askName(action, {})) {
            m_workspace.document().edit(action, [&](Project& project) { m_info.add(project, *name); });
            emit m_workspace.pageWanted(m_info.pageAfterAdding);
        }
    }

    void rename() {
        const QString action = Tr::tr("Rename %1").arg(m_info.noun);
        if (const std::optional<QString> name = askName(action, current()))
            m_workspace.document().edit(action,
                                        [&](Project& project) { m_info.rename(project, current(), *name); });
    }

    void remove() {
        const QString name = current();
        m_workspace.document().edit(Tr::tr("Delete %1").arg(m_info.noun),
                                    [&](Project& project) { m_info.remove(project, name); });
        emit m_workspace.said(
            Tr::tr("\"%1\" is deleted, with its data and settings. Undo brings it back.").arg(name));
    }

    Workspace& m_workspace;
    NameKindInfo m_info;
    QStringList m_names;
    QListWidget* m_list;
    QPushButton* m_rename;
    QPushButton* m_remove;
};

/// In the years of the current scenario; in an empty project, from the last whole year.
void addZoneForScenario(Project& project, const QString& zone, const QString& scenario) {
    const Settings settings(project, scenario);
    double latest = blank;
    for (const double year : project.table(tables::annualReturn).column("year").numbers())
        latest = std::fmax(latest, year);
    const int fallback = isBlank(latest) ? yearOf(QDate::currentDate(), 4) - 1 : static_cast<int>(latest);
    addZone(project, zone, settings.year("base_year").value_or(fallback),
            settings.year("final_year").value_or(latestYear));
}

QWidget* namesPage(Workspace& workspace) {
    const auto addZoneHere = [&workspace](Project& project, const QString& zone) {
        addZoneForScenario(project, zone, workspace.document().scenario());
    };
    const std::vector<NameKindInfo> kinds = {
        {NameKind::Zone,
         Tr::tr("Zones"),
         Tr::tr("zone"),
         Tr::tr("A new zone gets empty rows in the annual returns and growth tables, for you to fill in."),
         {},
         [](const Project& project) { return project.zones(); },
         zoneLabel,
         addZoneHere,
         renameZone,
         removeZone,
         "returns"},
        {NameKind::Cohort, Tr::tr("Cohorts"), Tr::tr("cohort"),
         Tr::tr("A new cohort, such as change of occupier, gets a column in the metering plan."),
         builtInCohorts(), cohortsOf, cohortLabel, addCohort, renameCohort, removeCohort, "metering-plan"},
        {NameKind::Component, Tr::tr("Components"), Tr::tr("component"),
         Tr::tr("A new use of water, such as hot_tub, gets a row among the micro-components."),
         builtInComponents(), componentsOf, componentLabel, addComponent, renameComponent, removeComponent,
         "components"}};
    std::vector<LayoutItem> lists;
    lists.reserve(kinds.size());
    for (const NameKindInfo& kind : kinds)
        lists.push_back(stretched(new NameList(workspace, kind)));
    return inWidget(row(lists, 10));
}

const PageRegistration namesRegistration([] {
    return Page{"zones",
                Section::Data,
                5,
                Tr::tr("Zones and cohorts"),
                Tr::tr("What the company is divided into. A new name reaches every table and setting."),
                namesPage};
});

} // namespace
} // namespace tapcast
