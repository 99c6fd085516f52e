#include "core/base/tr.h"
#include "core/store/regression_study.h"
#include "ui/display.h"
#include "ui/studies/regression/fit_charts.h"
#include "ui/studies/regression/results.h"
#include "ui/studies/regression/tabs.h"
#include "ui/studies/regression/validation_charts.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QMenu>
#include <QPushButton>

namespace tapcast::regression {
namespace {

void keepFit(StudyHost& host, QWidget* parent) {
    const qsizetype kept = keptFitNames(host.study().table(keptFitsName)).size();
    const std::optional<QString> name =
        askText(parent, Tr::tr("Keep this fit"), Tr::tr("Its name in the comparison"),
                Tr::tr("Fit %1").arg(kept + 1), [](const QString& text) {
                    return text.trimmed().isEmpty() ? Tr::tr("It needs a name.") : QString();
                });
    if (name)
        host.edit(Tr::tr("Keep the fit %1").arg(*name), [&name](Study& study) {
            study.setTable(keepingFit(study.table(keptFitsName), name->trimmed(), study.options));
        });
}

QWidget* keptFitButton(StudyHost& host, const QString& label,
                       const std::function<void(Study&, const QString&)>& change) {
    auto* button = new QPushButton(label);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [&host, menu, label, change] {
        menu->clear();
        for (const QString& name : keptFitNames(host.study().table(keptFitsName)))
            menu->addAction(plainMenuText(name), [&host, name, label, change] {
                host.edit(label + ' ' + name, [&](Study& study) { change(study, name); });
            });
    });
    QObject::connect(&host, &StudyHost::changed, button,
                     [&host, button] { button->setEnabled(!host.study().table(keptFitsName).isEmpty()); });
    return button;
}

LayoutItem roleField(StudyHost& host, const QString& role, const QString& label, const QString& usual) {
    return stretched(
        labelled(label, choiceOption(host, role + "-column", columnChoices(host, {usual, usual}))));
}

QWidget* underFields(const std::vector<LayoutItem>& fields, QWidget* view) {
    return inWidget(column({row(fields), stretched(view)}, 6));
}

QWidget* resamplingView(StudyHost& host) {
    return underFields(
        {stretched(labelled(Tr::tr("Refits"),
                            numberOption(
                                host, "resample", [] { return SamplingOptions().samples; }, 2, 1e6))),
         stretched(labelled(Tr::tr("Shares of the rows"), textOption(host, "fraction", "0.1, 0.5"))),
         stretched(labelled(Tr::tr("Seed"), numberOption(host, "seed", [] { return 1.0; })))},
        splitter(Qt::Horizontal, resultTable(host, "resampling", Tr::tr("Coefficients over the refits")),
                 resultChart(host, resamplingChart), 60, 40));
}

QWidget* subzonesView(StudyHost& host) {
    const std::vector<SettingWord> forms = {{meterFormWords[0], Tr::tr("Double dynamic")},
                                            {meterFormWords[1], Tr::tr("Dynamic")},
                                            {meterFormWords[2], Tr::tr("Static")}};
    QWidget* form = choiceOption(host, "meter-coefficient", forms);
    QWidget* residuals = pickedView(
        "subzoneChart", {{Tr::tr("Against meter penetration"), resultChart(host, subzonePenetrationChart)},
                         {Tr::tr("Histogram"), resultChart(host, subzoneHistogram)}});
    return underFields(
        {sideTableButton(host, subzonesName, Tr::tr("Sub-zones"),
                         Tr::tr("subzone, zone, status, properties, phc, and each driver's mean")),
         sideTableButton(host, mapName, Tr::tr("Boundaries"),
                         Tr::tr("GeoJSON, with each sub-zone's name as a property")),
         spring(), fieldLabel(Tr::tr("Meter coefficient"), form), form},
        splitter(Qt::Horizontal, resultChart(host, subzoneMap), residuals, 56, 44));
}

} // namespace

QWidget* fitTab(StudyHost& host) {
    QLabel* headline = plainLabel({});
    headline->setObjectName("headline");
    followResults(host, headline, [headline](const Study& study) { headline->setText(describeFit(study)); });
    QWidget* views = pickedView(
        "fitted",
        {{Tr::tr("Coefficients"), resultTable(host, "coefficients", Tr::tr("Coefficients"))},
         {Tr::tr("Statistics"), resultTable(host, "fit", Tr::tr("Statistics of the fit"))},
         {Tr::tr("Rows left out"), resultTable(host, "dropped", Tr::tr("Rows left out"))},
         {Tr::tr("Variance inflation"),
          resultTable(host, "vif", Tr::tr("Above about 5, a term is largely told by the others"))},
         {Tr::tr("Covariance"), resultTable(host, "covariance", Tr::tr("Covariance of the coefficients"))},
         {Tr::tr("Drivers for a forecast"),
          resultTable(host, "drivers", Tr::tr("What a forecast needs of each zone"))}});
    return inWidget(column({headline, stretched(views)}, 6));
}

QWidget* diagnosticsTab(StudyHost& host) {
    const auto pair = [&host](Chart (*left)(const Study&), Chart (*right)(const Study&)) {
        return stretched(row({stretched(resultChart(host, left)), stretched(resultChart(host, right))}, 6));
    };
    return inWidget(column({pair(residualsChart, quantilesChart), pair(scaleChart, leverageChart)}, 6));
}

QWidget* selectionTab(StudyHost& host) {
    const std::vector<SettingWord> criteria = {
        {"none", Tr::tr("Nothing: fit every ticked term")}, {"aic", "AIC"}, {"bic", "BIC"}};
    const std::vector<SettingWord> directions = {
        {"stepwise", Tr::tr("Stepwise")}, {"forward", Tr::tr("Forward")}, {"backward", Tr::tr("Backward")}};
    return underFields(
        {stretched(labelled(Tr::tr("Select by"), choiceOption(host, "select", criteria))),
         stretched(labelled(Tr::tr("Direction"), choiceOption(host, "direction", directions))),
         stretched(captionLabel(Tr::tr("A term's own menu forces it in or puts it in a basket.")))},
        resultChart(host, pathChart));
}

QWidget* compareTab(StudyHost& host) {
    auto* keep = new QPushButton(Tr::tr("Keep this fit…"));
    QObject::connect(keep, &QPushButton::clicked, keep, [&host, keep] { keepFit(host, keep); });
    const auto restore = [](Study& study, const QString& name) {
        study.options = withKeptFit(study.options, study.table(keptFitsName), name);
    };
    const auto forget = [](Study& study, const QString& name) {
        study.setTable(keepingFit(study.table(keptFitsName), name, {}));
    };
    QWidget* kept =
        underFields({keep, keptFitButton(host, Tr::tr("Go back to"), restore),
                     keptFitButton(host, Tr::tr("Forget"), forget), spring()},
                    resultTable(host, "comparison", Tr::tr("AIC and BIC compare only where n is the same")));
    return pickedView("compared",
                      {{Tr::tr("Kept fits"), kept},
                       {Tr::tr("Ways to fill gaps"),
                        resultTable(host, "gaps", Tr::tr("The model under each way of filling its gaps"))}});
}

QWidget* validationTab(StudyHost& host) {
    const Roles usual;
    return pickedView("validation",
                      {{Tr::tr("Refit to samples"), resamplingView(host)},
                       {Tr::tr("Predict other years"),
                        underFields({stretched(labelled(Tr::tr("Train on"),
                                                        textOption(host, "train-years",
                                                                   Tr::tr("The first half of the years")))),
                                     roleField(host, "year", Tr::tr("Year"), usual.year)},
                                    resultChart(host, holdoutChart))},
                       {Tr::tr("Leave one zone out"),
                        underFields({roleField(host, "zone", Tr::tr("Zone"), usual.zone), spring()},
                                    resultChart(host, zonesChart))},
                       {Tr::tr("Summer and winter"),
                        underFields({roleField(host, "summer", Tr::tr("Summer use"), usual.summer),
                                     roleField(host, "winter", Tr::tr("Winter use"), usual.winter)},
                                    resultChart(host, seasonsChart))},
                       {Tr::tr("Homes that gained a meter"),
                        underFields({roleField(host, "property", Tr::tr("Property"), usual.property),
                                     roleField(host, "status", Tr::tr("Metering status"), usual.status)},
                                    resultChart(host, switchersChart))},
                       {Tr::tr("Sub-zones"), subzonesView(host)},
                       {Tr::tr("Meter coefficient"),
                        resultTable(host, "meter", Tr::tr("Modelled less observed, for measured homes"))}});
}

} // namespace tapcast::regression
