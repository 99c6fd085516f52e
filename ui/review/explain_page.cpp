#include "core/base/tr.h"
#include "core/review/explain/explain.h"
#include "core/review/figures.h"
#include "ui/pages/page.h"
#include "ui/panels/view_bar.h"
#include "ui/review/explanation.h"
#include "ui/uncertainty/outcome_choice.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>

namespace tapcast {
namespace {

class ExplainPage : public QWidget {
public:
    explicit ExplainPage(Workspace& workspace)
        : m_workspace(workspace), m_figure(new ChoiceBox([this](const QString&) { refresh(); }, 14)),
          m_year(new YearBox(workspace, 2049, [this] { refresh(); })),
          m_explanation(new Explanation(workspace)) {
        m_figure->setChoices(
            choicesOf(figureNames(), [](const QString& name) { return findFigure(name)->label; }),
            figureNames().front());
        m_figure->setAccessibleName(Tr::tr("Measure"));
        setLayout(column({row({m_figure, stretched(viewBar(workspace, AllParts & ~ReadingPart)),
                               fieldLabel(Tr::tr("Year"), m_year), m_year}),
                          stretched(m_explanation)},
                         6));
        workspace.follow(this, Workspace::Edits | Workspace::Views, [this] { refresh(); });
    }

private:
    void refresh() {
        const View& view = m_workspace.view();
        m_explanation->explainCell(
            {m_workspace.document().scenario(), view.zone, view.cohort, view.planning, m_figure->word()},
            m_year->year());
    }

    Workspace& m_workspace;
    ChoiceBox* m_figure;
    YearBox* m_year;
    Explanation* m_explanation;
};

const PageRegistration explainRegistration([] {
    return Page{"explain",
                Section::Review,
                30,
                Tr::tr("Explain a number"),
                Tr::tr("Each formula with your numbers in it. Open a row to go down towards the inputs."),
                [](Workspace& workspace) { return new ExplainPage(workspace); }};
});

} // namespace
} // namespace tapcast
