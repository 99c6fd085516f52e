#pragma once

#include <QString>

// The names that the panel model, price and the water balance have in a project.

namespace tapcast {

namespace tables {
inline const QString dwellings = QStringLiteral("dwellings");
inline const QString nonHouseholdProperties = QStringLiteral("non_household_properties");
inline const QString largeUsers = QStringLiteral("large_users");
inline const QString supply = QStringLiteral("supply");
} // namespace tables

inline const QString panelKind = QStringLiteral("panel");
inline const QString nonResidentialKind = QStringLiteral("nonresidential");

inline const QString panelModelWord = QStringLiteral("panel");
inline const QString medianWord = QStringLiteral("median");
inline const QString historicalWord = QStringLiteral("historical");

} // namespace tapcast
