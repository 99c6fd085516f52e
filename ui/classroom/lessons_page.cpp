#include "core/base/tr.h"
#include "ui/classroom/lessons.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace tapcast {
namespace {

class LessonsPage : public QWidget {
public:
    explicit LessonsPage(Workspace& workspace)
        : m_workspace(workspace), m_titles(new ChoiceBox([this](const QString& name) { open(name); })),
          m_idea(plainLabel({})), m_steps(plainLabel({}, LabelRole::Own)) {
        m_titles->setAccessibleName(Tr::tr("Lesson"));
        QPushButton* example = pushButton(Tr::tr("Open the six-zone example"),
                                          [&workspace] { emit workspace.exampleWanted("six-zones"); });
        example->setToolTip(
            Tr::tr("It has the weather and the metering strategies that every lesson needs."));
        m_view = new LabView(workspace, column({m_titles, m_idea, m_steps}),
                             row({stretched(viewBar(workspace, ZonePart)), example}), false,
                             [this](const Lab& lab) { take(lab); });
        setLayout(row({m_view}));
        workspace.follow(this, Workspace::Edits, [&workspace, example] {
            example->setVisible(
                workspace.project().table(tables::weather).isEmpty() ||
                workspace.project().table(tables::metering).column("strategy").distinct().size() < 2);
        });
        open(workspace.choiceOf("lessons"));
    }

private:
    void open(const QString& name) {
        const auto found = std::ranges::find(lessons(), name, &Lesson::name);
        m_lesson = found == lessons().end() ? &lessons().front() : &*found;
        m_workspace.setChoice("lessons", m_lesson->name);
        std::vector<SettingWord> titles;
        for (const Lesson& lesson : lessons())
            titles.push_back({lesson.name, QString::number(titles.size() + 1) + ". " + lesson.title});
        m_titles->setChoices(titles, m_lesson->name);
        m_idea->setText(m_lesson->idea);
        m_steps->setText(m_lesson->steps.join("\n\n"));
        m_view->setLab({m_lesson->name, m_lesson->pins});
        m_view->setCharts(m_lesson->first, m_lesson->second);
    }

    /// A value that the lesson starts from comes back on a reset.
    void take(Lab lab) {
        for (const Pin& start : m_lesson->pins) {
            if (Pin& pin = lab.pinAt(start); pin.value.isEmpty())
                pin.value = start.value;
        }
        m_view->setLab(lab);
    }

    Workspace& m_workspace;
    ChoiceBox* m_titles;
    QLabel* m_idea;
    QLabel* m_steps;
    LabView* m_view = nullptr;
    const Lesson* m_lesson = nullptr;
};

const PageRegistration lessonsRegistration([] {
    return Page{"lessons",
                Section::Classroom,
                20,
                Tr::tr("Lessons"),
                Tr::tr("Six short lessons on the open project. Nothing that you move here changes it."),
                [](Workspace& workspace) { return new LessonsPage(workspace); }};
});

} // namespace
} // namespace tapcast
