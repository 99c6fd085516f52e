#pragma once

#include "core/project/study.h"
#include "core/studies/regression/analysis.h"
#include "core/studies/regression/coefficients.h"

// A regression as a saved study. Beside its data it can hold these tables, and the fits kept for comparison.

namespace tapcast::regression {

inline const QString surveysName = QStringLiteral("surveys");
inline const QString propertiesName = QStringLiteral("properties");
inline const QString subzonesName = QStringLiteral("subzones");
inline const QString mapName = QStringLiteral("map");

StudyInputs inputsOf(const Study& study, const Table& data);

/// What a forecast takes from a study.
struct SavedFit {
    std::optional<Coefficients> coefficients;
    QString whyNone;
    double meterCoefficient = blank; ///< Modelled less observed, for its measured homes.
    double meterCoefficientError = blank;
};

/// From the study's results. One that has none, but holds its data, is fitted here.
SavedFit savedFitOf(const Study& study);

} // namespace tapcast::regression
