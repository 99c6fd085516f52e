#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "core/store/screening_study.h"
#include "ui/pages/page.h"
#include "ui/studies/screening/cleaned_menu.h"
#include "ui/studies/screening/flag_model.h"
#include "ui/studies/screening/flag_review.h"
#include "ui/studies/screening/screening_charts.h"
#include "ui/studies/study_frame.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

namespace tapcast::screening {
namespace {

const QStringList dailyUnits = {"US gal/d", "UK gal/d", "l/d", "m3/d"};

/// With the defaults for any that are bad, which the frame reports.
Options usableOptions(const Study& study) {
    Problems ignored;
    return optionsOf(study, ignored);
}

/// `units`, after a default that names what the study comes to without the option.
OptionChoices unitChoices(const StudyHost& host, const QString& option, const QStringList& units) {
    return [&host, option, units] {
        Study study = host.study();
        study.options.remove(option);
        Problems ignored;
        const QString usual = option == "unit" ? billsUnit(study, ignored) : optionsOf(study, ignored).unit;
        QStringList others = units;
        others.removeAll(usual);
        std::vector<SettingWord> choices = choicesOf(others);
        choices.insert(choices.begin(), {usual, usual.isEmpty() ? Tr::tr("Not stated") : usual});
        return choices;
    };
}

QLayout* optionsBar(StudyHost& host) {
    const auto usualThreshold = [&host] {
        return std::round(screening::usualThreshold * usableOptions(host.study()).usGallon * 1e3) / 1e3;
    };
    const std::vector<SettingWord> rules = {{"and", Tr::tr("Over threshold and Cook's limit")},
                                            {"or", Tr::tr("Over threshold or Cook's limit")},
                                            {"threshold", Tr::tr("Over threshold")},
                                            {"cook", Tr::tr("Over Cook's limit")}};
    const std::vector<SettingWord> periods = {{"auto", Tr::tr("Detect")},
                                              {"1", Tr::tr("Monthly")},
                                              {"2", Tr::tr("Bimonthly")},
                                              {"3", Tr::tr("Quarterly")},
                                              {"6", Tr::tr("Half-yearly")}};
    const std::vector<SettingWord> scopes = {{"0", Tr::tr("Peak over threshold")}, {"1", Tr::tr("All")}};
    const auto field = [](const QString& label, QWidget* editor, const QString& help, int width) {
        return stretched(labelled(label, editor, help), width);
    };
    return row(
        {field(Tr::tr("Bills are in"),
               choiceOption(host, "unit",
                            unitChoices(host, "unit", dailyUnits + usualUnits(Dimension::Volume))),
               Tr::tr("A volume is divided by the days that its bill covers."), 10),
         field(Tr::tr("Billing"), choiceOption(host, "period", periods),
               Tr::tr("Detected for each location from the gaps between its bills."), 10),
         field(Tr::tr("Threshold"), numberOption(host, "threshold", usualThreshold),
               Tr::tr("Mean daily use that is hard to believe of one home. Tampa Bay Water's is 2,000 US "
                      "gallons a day."),
               9),
         field(Tr::tr("Its unit"),
               choiceOption(host, "threshold-unit", unitChoices(host, "threshold-unit", dailyUnits)),
               Tr::tr("The results are in this unit too."), 10),
         field(Tr::tr("Cook's limit k"), numberOption(host, "cook", [] { return Options().cook; }),
               Tr::tr("A bill is out of character when its Cook's distance passes k ÷ the number of bills. 4 "
                      "is usual; 8 flags fewer."),
               9),
         field(
             Tr::tr("Flag a bill that is"), choiceOption(host, "rule", rules),
             Tr::tr(
                 "Where a record is too short or too even for Cook's distance, only the threshold applies."),
             24),
         field(Tr::tr("Locations"), choiceOption(host, "all", scopes),
               Tr::tr("The bulk screen: which locations are analysed."), 17)});
}

ResultTable* resultTable(StudyHost& host, const QString& name, const QString& title,
                         const QStringList& hidden = {}) {
    auto* view = new ResultTable(title);
    QObject::connect(&host, &StudyHost::changed, view, [&host, view, name, hidden] {
        Table table = host.shown().result(name);
        for (const QString& column : table.columnCount() > 0 ? hidden : QStringList())
            table.removeColumn(table.indexOf(column));
        if (table != view->table())
            view->setTable(table);
    });
    return view;
}

ChartView* resultChart(StudyHost& host, const std::function<Chart(const Study&)>& draw) {
    auto* view = new ChartView;
    QObject::connect(&host, &StudyHost::changed, view, [&host, view, draw] {
        view->setChart(host.shown().results.empty() ? emptyChart(Tr::tr("There are no results yet."))
                                                    : draw(host.shown()));
    });
    return view;
}

QWidget* resultTabs(StudyHost& host) {
    const auto thresholds = [](const Study& study) { return thresholdChart(study, usableOptions(study)); };
    const auto beside = [](QWidget* left, QWidget* right, int share) {
        return splitter(Qt::Horizontal, left, right, share, 100 - share);
    };
    QWidget* negatives =
        inWidget(column({headingLabel(Tr::tr("Negative bills")),
                         stretched(resultTable(host, "negatives", Tr::tr("Negative bills")))},
                        4));
    return tabbed(
        {{Tr::tr("Flags"), flagReview(host)},
         {Tr::tr("Thresholds and rules"),
          beside(resultTable(host, "summary", Tr::tr("Thresholds and rules"), {"chosen"}),
                 resultChart(host, thresholds), 66)},
         {Tr::tr("Flags per location"), beside(resultTable(host, "locations", Tr::tr("Flagged locations")),
                                               resultChart(host, frequencyChart), 47)},
         {Tr::tr("Data checks"),
          beside(resultTable(host, "counts", Tr::tr("Counts"), {"item"}), negatives, 47)}});
}

QWidget* screeningBody(StudyHost& host) {
    QLabel* headline = plainLabel({});
    headline->setObjectName("headline");
    QObject::connect(&host, &StudyHost::changed, headline, [&host, headline] {
        headline->setText(host.shown().results.empty() ? QString() : headlineOf(host.shown()));
    });
    std::vector<SettingWord> actions;
    for (const Action action : {Action::Keep, Action::Drop, Action::Replace})
        actions.push_back({actionNames[static_cast<int>(action)], actionLabel(action)});
    QWidget* otherwise = choiceOption(host, "action", actions, StudyHost::Effect::KeepResults);
    return inWidget(column({optionsBar(host),
                            row({stretched(headline), fieldLabel(Tr::tr("Undecided flags"), otherwise),
                                 otherwise, cleanedTableButton(host)}),
                            stretched(resultTabs(host))},
                           6));
}

QWidget* screeningPage(Workspace& workspace) {
    const StudyKind kind{
        studyKind,
        kinds::billing,
        Tr::tr("Screening needs a table with a row for each bill: the location, the month, and the use, "
               "either as a "
               "volume or as a daily mean. Bills may be monthly, bimonthly or quarterly, in any order. Two "
               "years "
               "or more let it tell a fault from a home's own trend and season."),
        "billing",
        [](const Study& study, const Table& bills, Problems& problems, const Progress& progress) {
            return screenStudy(study, bills, problems, &progress);
        },
        false,
        hasResults};
    return studyPage(workspace, kind, screeningBody);
}

const PageRegistration screeningRegistration([] {
    return Page{"screening",
                Section::Studies,
                30,
                Tr::tr("Screening"),
                Tr::tr("Find bills that are too high, or out of character for their home, and decide what to "
                       "do with them."),
                screeningPage};
});

} // namespace
} // namespace tapcast::screening
