#pragma once

#include "core/base/regression_terms.h"
#include "core/studies/regression/meter_coefficient.h"
#include "core/studies/regression/model.h"
#include "core/studies/regression/monitor/prepare.h"
#include "core/studies/regression/validation/refitting.h"

namespace tapcast::regression {

/// As the command spells them, without the dashes. Lists are parted by commas.
using OptionTexts = QMap<QString, QString>;

struct StudyOptions {
    bool daily = false; ///< The data is daily readings, even without surveys or property records.
    PrepareOptions prepare;
    ModelOptions model;
    QStringList compared; ///< Other formulas.
    SamplingOptions sampling;
    QList<double> fractions = {0.1, 0.5};
    QStringList trainYears;
    QMap<QString, QString> driverNames;
    MeterCurve<double> meter;
};

/// An option that cannot be read is an error, and keeps its default.
StudyOptions readOptions(const OptionTexts& texts, Problems& problems);

/// Splits at each `separator` that is outside brackets and quotes, and trims the parts.
QStringList splitList(const QString& text, QChar separator = ',');
/// NAME=VALUE, split and with any quotes taken off. Without an =, the value is empty.
std::pair<QString, QString> splitPair(const QString& text);
/// `text` as an item of a list: between quotes, where it has a character that would part it.
QString listItem(const QString& text);

// Fits that are kept for comparison live in a table of fit, option and value.
inline const QString keptFitsName = QStringLiteral("fits");
QStringList keptFitNames(const Table& fits);
/// `current`, with the options that define a model replaced by those of the kept fit.
OptionTexts withKeptFit(OptionTexts current, const Table& fits, const QString& name);
/// `fits` with the model of `options` under `name`, in place of any there. No options take it away.
Table keepingFit(const Table& fits, const QString& name, const OptionTexts& options);

} // namespace tapcast::regression
