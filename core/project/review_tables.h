#pragma once

#include <QString>

namespace tapcast::tables {

inline const QString planningRows = QStringLiteral("planning_rows");
inline const QString labs = QStringLiteral("labs");

} // namespace tapcast::tables
