// Times from an edit of the synthetic company to its new forecast, checks included.
#include "core/forecast/factors/workings.h"
#include "core/forecast/run.h"
#include "core/project/edit_settings.h"
#include "core/project/scenarios.h"
#include "core/project/synthetic/company.h"

#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>

namespace {

using namespace tapcast;
using Edit = std::function<void(Project&, int turn)>;

void forecast(const Project& project) {
    Problems problems;
    if (!runScenario(project, defaultScenario, problems, {.threads = 1}))
        qFatal("%s", qPrintable(describe(problems)));
}

void forecastWithWorkings(const Project& project) {
    forecast(project);
    Problems problems;
    factorWorkings(project, defaultScenario, {companyName}, problems);
}

void resolve(const Project& project) {
    Problems problems;
    resolveScenario(project, defaultScenario, problems);
}

/// Prints the median, and says whether it is within the budget.
bool measure(const char* what, Project project, const Edit& edit, void (*work)(const Project&),
             double budgetMs) {
    constexpr int turns = 31;
    std::vector<double> times;
    for (int turn = 0; turn < turns; ++turn) {
        edit(project, turn);
        QElapsedTimer timer;
        timer.start();
        work(project);
        times.push_back(timer.nsecsElapsed() / 1e6);
    }
    std::ranges::sort(times);
    std::printf("%-44s %8.2f ms  (budget %g)\n", what, times[turns / 2], budgetMs);
    return times[turns / 2] <= budgetMs;
}

void editUnrelated(Project& project, int turn) {
    setValue(project, {defaultScenario, "optant_occupancy_ratio"}, formatNumber(0.7 + turn / 1000.0));
}

void editDryYear(Project& project, int turn) {
    setValue(project, {defaultScenario, "dry_years"}, turn % 2 == 0 ? "2018-19" : "2011-12 2022-23");
}

/// Leaves nothing that is remembered of the weather or the daily input valid.
void editRecords(Project& project, int /*turn*/) {
    for (const auto& [name, column] :
         {std::pair(tables::weather, "tmax"), {tables::distributionInput, "ml_d"}}) {
        Table table = project.table(name);
        table.set(0, table.indexOf(column), table.column(column).number(0) + 0.01);
        project.setTable(table);
    }
}

} // namespace

int main() {
    const Project six = syntheticCompany();
    const std::array passed = {
        measure("unrelated edit, resolving only", six, editUnrelated, resolve, 2),
        measure("unrelated edit", six, editUnrelated, forecast, 2),
        measure("dry year", six, editDryYear, forecast, 50),
        measure("dry year, with the charts' workings", six, editDryYear, forecastWithWorkings, 50),
        measure("new weather and daily input", six, editRecords, forecast, 50),
        measure("the same, with the charts' workings", six, editRecords, forecastWithWorkings, 50),
        measure("dry year, 240 zones", syntheticCompany(240), editDryYear, forecast, 40 * 2)};
    return std::ranges::count(passed, false) == 0 ? 0 : 1;
}
