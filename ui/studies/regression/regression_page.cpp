#include "core/base/tr.h"
#include "core/store/regression_study.h"
#include "ui/pages/page.h"
#include "ui/studies/regression/tabs.h"
#include "ui/studies/regression/term_list.h"
#include "ui/studies/study_frame.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/tabs.h"

namespace tapcast::regression {
namespace {

QWidget* regressionBody(StudyHost& host) {
    QWidget* tabs = tabbed({{Tr::tr("Prepare"), prepareTab(host)},
                            {Tr::tr("Explore"), exploreTab(host)},
                            {Tr::tr("Fit"), fitTab(host)},
                            {Tr::tr("Diagnostics"), diagnosticsTab(host)},
                            {Tr::tr("Select"), selectionTab(host)},
                            {Tr::tr("Compare"), compareTab(host)},
                            {Tr::tr("Validate"), validationTab(host)}},
                           2);
    QLayout* fields = row(
        {stretched(labelled(Tr::tr("Formula"),
                            textOption(host, "formula", Tr::tr("Tick columns below, or type as in R")),
                            Tr::tr("As in R: + adds a term, : and * interact, - 1 drops the intercept.")),
                   9),
         stretched(labelled(Tr::tr("Fit only rows where"), textOption(host, "filter", Tr::tr("Every row")),
                            Tr::tr("For example: status == \"unmeasured\" & adults > 0")),
                   4),
         stretched(
             labelled(
                 Tr::tr("Cluster errors by"),
                 choiceOption(host, "cluster", columnChoices(host, {{}, Tr::tr("Nothing")})),
                 Tr::tr(
                     "Where homes repeat across years, choose the property, or the errors are too small.")),
             2)});
    return inWidget(column({fields, stretched(splitter(Qt::Horizontal, termList(host), tabs, 19, 81))}, 6));
}

QWidget* regressionPage(Workspace& workspace) {
    const StudyKind kind{
        studyKind,
        kinds::data,
        Tr::tr(
            "Regression needs a table with a row for each home and year: its use, and whatever might explain "
            "it. "
            "Or give it a monitor's daily readings (property, date, litres, flags), and add the surveys and "
            "property records on the Prepare tab."),
        "monitor",
        [](const Study& study, const Table& data, Problems& problems, const Progress& progress) {
            return analyse(inputsOf(study, data), {.welcome = resultNames(), .progress = &progress},
                           problems);
        },
        true};
    return studyPage(workspace, kind, regressionBody);
}

const PageRegistration regressionRegistration([] {
    return Page{"regression",
                Section::Studies,
                10,
                Tr::tr("Regression"),
                Tr::tr("Fit and validate a model of household use, which a forecast can then take its "
                       "coefficients from."),
                regressionPage};
});

} // namespace
} // namespace tapcast::regression
