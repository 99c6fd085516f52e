#pragma once

#include "core/stats/gmm/dynamic_panel.h"
#include "core/studies/econometric/columns.h"

namespace tapcast::panel {

/// With `y`, the data is a panel that is ready to fit. Without it, the data is meter reads.
struct Options {
    stats::GmmOptions gmm;
    QString id;
    QString by; ///< A column whose values are the segments.

    QString time;
    QString y;
    QStringList x;
    QStringList equal; ///< Two terms, or none.

    QString start;
    QString end;
    QString volume;
    QString volumeUnit;
    bool preset = false;
    QStringList groupBy;
    int holdout = 0; ///< Quarters.
    int yearStartMonth = 4;

    bool isReads() const { return y.isEmpty(); }
};

const std::vector<StudyOption>& optionList();
/// A bad option is an error, and keeps its default.
Options optionsOf(const QMap<QString, QString>& texts, Problems& problems);

} // namespace tapcast::panel
