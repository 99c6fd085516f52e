#include "ui/panels/view_bar.h"

#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

namespace tapcast {
namespace {

using Choices = std::vector<SettingWord>;

Choices readingChoices(bool onlyWater) {
    QStringList labels;
    for (const ReadingInfo& info : readings()) {
        if (!onlyWater || info.reading <= Reading::Pcc)
            labels << info.name;
    }
    return numberedChoices(labels);
}

Choices planningChoices() {
    QStringList labels;
    for (const Planning planning : plannings)
        labels << planningLabel(planning);
    return numberedChoices(labels);
}

template <class Enum>
QString wordOf(Enum value) {
    return QString::number(static_cast<int>(value));
}

} // namespace

QWidget* viewBar(Workspace& workspace, int parts, std::optional<Reading> reading,
                 const std::function<void(Reading)>& onReading) {
    QWidget* bar = inWidget(row({}, 6));
    const auto add = [&](ViewPart part, const QString& name, const auto& apply, const auto& show) {
        if (!(parts & part))
            return;
        auto* box = new ChoiceBox([&workspace, apply](const QString& word) {
            View view = workspace.view();
            apply(view, word);
            workspace.setView(view);
        });
        box->setAccessibleName(name);
        box->setToolTip(name);
        bar->layout()->addWidget(box);
        workspace.follow(box, Workspace::Edits | Workspace::Views,
                         [&workspace, box, show] { show(*box, workspace); });
    };
    add(
        ReadingPart, Tr::tr("Measure"),
        [reading, onReading](View& view, const QString& word) {
            if (reading)
                onReading(static_cast<Reading>(word.toInt()));
            else
                view.reading = static_cast<Reading>(word.toInt());
        },
        [reading, onlyWater = (parts & OnlyWater) != 0](ChoiceBox& box, Workspace& at) {
            const Reading shown =
                reading.value_or(onlyWater ? inWater(at.view()).reading : at.view().reading);
            box.setChoices(readingChoices(onlyWater),
                           reading && box.count() > 0 ? box.word() : wordOf(shown));
        });
    add(
        ZonePart, Tr::tr("Zone shown"), [](View& view, const QString& word) { view.zone = word; },
        [](ChoiceBox& box, Workspace& at) {
            box.setChoices(choicesOf(QStringList{companyName} + at.project().zones(), zoneLabel),
                           at.view().zone);
        });
    add(
        CohortPart, Tr::tr("Cohort shown"), [](View& view, const QString& word) { view.cohort = word; },
        [](ChoiceBox& box, Workspace& at) {
            box.setChoices(
                choicesOf(QStringList{allGroup, measuredGroup} + cohortsOf(at.project()), cohortLabel),
                at.view().cohort);
        });
    add(
        PlanningPart, Tr::tr("Planning scenario"),
        [](View& view, const QString& word) { view.planning = static_cast<Planning>(word.toInt()); },
        [](ChoiceBox& box, Workspace& at) { box.setChoices(planningChoices(), wordOf(at.view().planning)); });
    static_cast<QBoxLayout*>(bar->layout())->addStretch(1);
    return bar;
}

QWidget* editedZoneBar(Workspace& workspace) {
    auto* box = new ChoiceBox([&workspace](const QString& zone) {
        workspace.setEditedZone(zone);
        View view = workspace.view();
        view.zone = zone.isEmpty() ? companyName : zone;
        workspace.setView(view);
    });
    QWidget* line = inWidget(row({fieldLabel(Tr::tr("Applies to"), box), stretched(box)}));
    // The outer widget stays visible, and so goes on hearing of new zones.
    QWidget* bar = inWidget(row({line}));
    workspace.follow(bar, Workspace::Edits | Workspace::Views, [&workspace, box, line] {
        Choices choices = choicesOf(workspace.project().zones());
        line->setVisible(choices.size() > 1 || !workspace.editedZone().isEmpty());
        choices.insert(choices.begin(), {QString(), Tr::tr("All zones")});
        box->setChoices(choices, workspace.editedZone());
    });
    return bar;
}

ChoiceBox* cohortBox(Workspace& workspace, const std::function<void(const QString&)>& onPick) {
    auto* box = new ChoiceBox(onPick);
    workspace.follow(box, Workspace::Edits, [&workspace, box, onPick] {
        const QStringList cohorts = cohortsOf(workspace.project());
        const bool gone = !box->word().isEmpty() && !cohorts.contains(box->word());
        Choices choices = choicesOf(cohorts, cohortLabel);
        choices.insert(choices.begin(), {QString(), Tr::tr("All cohorts")});
        box->setChoices(choices, gone ? QString() : box->word());
        if (gone)
            onPick({});
    });
    return box;
}

} // namespace tapcast
