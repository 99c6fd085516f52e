#include "ui/classroom/pin_dialog.h"

#include "core/base/tr.h"
#include "core/project/cohorts.h"
#include "ui/panels/setting_fields.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace tapcast {
namespace {

ChoiceBox* placeBox(const QString& name, std::vector<SettingWord> choices, const QString& all) {
    auto* box = new ChoiceBox([](const QString&) {}, 14);
    choices.insert(choices.begin(), {{}, all});
    box->setChoices(choices, {});
    box->setAccessibleName(name);
    return box;
}

class PinDialog : public QDialog {
public:
    PinDialog(QWidget* parent, Workspace& workspace)
        : QDialog(parent), m_project(workspace.project()),
          m_settings(m_project, workspace.document().scenario()), m_search(new QLineEdit),
          m_list(new QListWidget), m_help(captionLabel({})),
          m_zone(placeBox(Tr::tr("Zone"), choicesOf(m_project.zones()), Tr::tr("All zones"))),
          m_cohort(placeBox(Tr::tr("Cohort"), choicesOf(cohortsOf(m_project), cohortLabel),
                            Tr::tr("All cohorts"))),
          m_year(new ChoiceBox([](const QString&) {})),
          m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        setWindowTitle(Tr::tr("Pin a setting"));
        m_search->setPlaceholderText(Tr::tr("Search"));
        m_search->setAccessibleName(Tr::tr("Search"));
        m_list->setAccessibleName(Tr::tr("Setting"));
        m_year->setAccessibleName(Tr::tr("Year"));
        m_help->setMinimumHeight(3 * fontMetrics().lineSpacing());
        setLayout(column({m_search, stretched(m_list), m_help, row({m_zone, m_cohort, m_year}), m_buttons}));
        layout()->setContentsMargins(12, 12, 12, 12);
        connect(m_search, &QLineEdit::textChanged, this, &PinDialog::list);
        connect(m_list, &QListWidget::currentRowChanged, this, &PinDialog::describeChoice);
        connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(560, 480);
        list();
    }

    Pin pin() const {
        const auto chosen = [](const ChoiceBox* box) { return box->isEnabled() ? box->word() : QString(); };
        return {spec()->key, {chosen(m_zone), chosen(m_cohort)}, parseYear(chosen(m_year))};
    }

private:
    const SettingSpec* spec() const {
        const QListWidgetItem* item = m_list->currentItem();
        return item ? m_settings.catalogue().find(item->data(Qt::UserRole).toString()) : nullptr;
    }

    void list() {
        m_list->clear();
        for (const SettingSpec* each : m_settings.catalogue().specs()) {
            const auto isFound = [each](const QString& word) {
                return QString(each->label + ' ' + each->key + ' ' + each->group)
                    .contains(word, Qt::CaseInsensitive);
            };
            if (std::ranges::all_of(m_search->text().split(' '), isFound))
                (new QListWidgetItem(each->label, m_list))->setData(Qt::UserRole, each->key);
        }
        m_list->setCurrentRow(0);
        describeChoice();
    }

    void describeChoice() {
        const SettingSpec* chosen = spec();
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(chosen != nullptr);
        m_help->setText(chosen ? chosen->help : QString());
        m_zone->setEnabled(chosen && chosen->scope != Scope::Company);
        m_cohort->setEnabled(chosen && chosen->scope == Scope::Cohort);
        m_year->setEnabled(chosen && chosen->dated);
        const std::vector<SettingValue> points =
            chosen ? m_settings.value(chosen->key).values : std::vector<SettingValue>();
        m_year->setChoices(yearChoices(m_project),
                           formatYear(points.empty() ? 2049 : points.back().year.value_or(2049)));
    }

    Project m_project;
    Settings m_settings;
    QLineEdit* m_search;
    QListWidget* m_list;
    QLabel* m_help;
    ChoiceBox* m_zone;
    ChoiceBox* m_cohort;
    ChoiceBox* m_year;
    QDialogButtonBox* m_buttons;
};

} // namespace

std::optional<Pin> askForPin(QWidget* parent, Workspace& workspace) {
    PinDialog dialog(parent, workspace);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.pin()) : std::nullopt;
}

} // namespace tapcast
