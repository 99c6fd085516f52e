#pragma once

#include "core/project/project.h"

namespace tapcast {

struct Scenario {
    QString name;
    QString parent;
    QString description;
};

/// The one scenario of a project whose scenarios table is empty.
inline const QString defaultScenario = QStringLiteral("baseline");

/// In table order; never empty.
std::vector<Scenario> scenariosOf(const Project& project);
QStringList scenarioNames(const Project& project);
QString parentOf(const Project& project, const QString& scenario);
/// The scenario, then its parent, and so on. Stops short of repeating itself where the tree has a loop.
QStringList ancestryOf(const Project& project, const QString& scenario);

} // namespace tapcast
