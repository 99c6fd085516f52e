#include "core/base/tr.h"
#include "core/forecast/regression/saved_study.h"
#include "core/project/edit_scenarios.h"
#include "core/project/regression.h"
#include "core/project/scenarios.h"
#include "core/project/synthetic/parts.h"
#include "core/store/examples/study_examples.h"
#include "core/studies/regression/synthetic_monitor.h"

namespace tapcast {
namespace {

using namespace regression;

const QString monitorName = QStringLiteral("Monitor");

Study yearlyMonitor(const SyntheticOptions& options) {
    const SyntheticSubzones subzones = syntheticSubzones(options);
    const OptionTexts simple = {
        {"formula", "phc ~ adults + children"}, {"filter", syntheticFilter}, {"cluster", "property"}};
    OptionTexts full = simple;
    full["formula"] = syntheticFormula;
    return {monitorName,
            studyKind,
            full,
            {syntheticHomes(options), subzones.table, shapesTable(subzones.shapes, mapName),
             keepingFit({}, "People only", simple)}};
}

Study dailyMonitor(SyntheticOptions options) {
    options.properties = 60;
    options.years = 4;
    const Monitor monitor = syntheticMonitor(options);
    return {"Readings",
            studyKind,
            {{"formula", "phc ~ adults + children + water_butt + flagged"},
             {"filter", syntheticFilter},
             {"select", "bic"},
             {"cluster", "property"},
             {"min-days", "120"}},
            {monitor.readings, monitor.surveys, monitor.properties}};
}

/// Flats gain on houses and children become fewer, at a pace of each zone's own.
void addDemographics(Project& project) {
    Table table = project.table(tables::demographics);
    table.addColumn(Column({"flagged_terraced", ColumnType::Number}));
    double shift = 0;
    for (const QString& zone : project.zones()) {
        const auto add = [&](double year, const std::array<double, 7>& percents) {
            std::vector<Cell> cells = {zone, blank, year};
            for (const double percent : percents)
                cells.emplace_back(percent / 100);
            table.appendRow(cells);
        };
        add(2010, {22, 30 - shift, 29, 10 + shift, 9, 27500 + 300 * shift, 3});
        add(2049, {19, 28 - shift, 27, 13 + shift, 12, 28000 + 300 * shift, 3});
        add(2099, {18, 26 - shift, 25, 15 + shift, 15, 28200 + 300 * shift, 3});
        ++shift;
    }
    project.setTable(table);
}

Project monitorExample() {
    Project project = companyWith({});
    const SyntheticOptions options{.zones = project.zones()};
    project.setStudy(yearlyMonitor(options));
    project.setStudy(dailyMonitor(options));
    addDemographics(project);
    synthetic::assume(project, "model", regressionModelWord);
    synthetic::assume(project, "coefficients", monitorName);
    const auto variant = [&project](const QString& name, const QString& key, const QString& value,
                                    const QString& about) {
        addScenario(project, {name, defaultScenario, about});
        synthetic::assume(project, key, value, {}, name);
    };
    variant("published-coefficients", "coefficients", publishedWord,
            Tr::tr("Thames Water's coefficients in place of the fit"));
    variant("micro-components", "model", "micro-components", Tr::tr("The other household model"));
    return project;
}

} // namespace

std::vector<Example> regressionExamples() {
    return {{"monitor", Tr::tr("Household monitor"),
             Tr::tr("Synthetic: a regression fitted to 2,000 monitored homes, validated, and used to "
                    "forecast six zones."),
             monitorExample}};
}

} // namespace tapcast
