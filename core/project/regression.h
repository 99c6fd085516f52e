#pragma once

#include "core/project/project.h"

// The names that the regression household model has in a project.

namespace tapcast {

namespace tables {
inline const QString demographics = QStringLiteral("demographics");
inline const QString methodMatrix = QStringLiteral("method_matrix");
} // namespace tables

inline const QString regressionModelWord = QStringLiteral("regression");
inline const QString publishedWord = QStringLiteral("published");
inline const QString typedWord = QStringLiteral("typed");
inline const QString childShareColumn = QStringLiteral("child_share");

inline const QString coefficientPrefix = QStringLiteral("coefficient.");
inline const QString shareErrorPrefix = QStringLiteral("error.share.");
/// Its error is that of each category's reference level.
inline const QString referenceShare = QStringLiteral("reference");

inline const QString trendScenarioPrefix = QStringLiteral("trend_scenario.");
inline const QString trendChoicePrefix = QStringLiteral("central_trend.");
inline const QStringList trendScenarios = {"sustainable_development", "incremental_change", "asymptote",
                                           "market_forces"};
inline const QString observedTrend = QStringLiteral("observed");

/// Of one of trendScenarios, or of observedTrend.
QString trendLabel(const QString& name);

/// Every driver that a coefficient can be typed for: the published model's, those of the project's fits,
/// and the columns of its demographics.
QStringList knownDrivers(const Project& project);

} // namespace tapcast
