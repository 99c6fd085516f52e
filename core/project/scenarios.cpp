#include "core/project/scenarios.h"

namespace tapcast {

std::vector<Scenario> scenariosOf(const Project& project) {
    const Table& table = project.table(tables::scenarios);
    const Column& names = table.column("scenario");
    const Column& parents = table.column("parent");
    const Column& descriptions = table.column("description");
    std::vector<Scenario> scenarios;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (!names.isBlank(row))
            scenarios.push_back({names.text(row), parents.text(row), descriptions.text(row)});
    }
    if (scenarios.empty())
        scenarios.push_back({defaultScenario});
    return scenarios;
}

QStringList scenarioNames(const Project& project) {
    const QStringList names = project.table(tables::scenarios).column("scenario").distinct();
    return names.isEmpty() ? QStringList{defaultScenario} : names;
}

QString parentOf(const Project& project, const QString& scenario) {
    for (const Scenario& each : scenariosOf(project)) {
        if (each.name == scenario)
            return each.parent;
    }
    return {};
}

QStringList ancestryOf(const Project& project, const QString& scenario) {
    QStringList chain;
    for (QString name = scenario; !name.isEmpty() && !chain.contains(name); name = parentOf(project, name))
        chain << name;
    return chain;
}

} // namespace tapcast
