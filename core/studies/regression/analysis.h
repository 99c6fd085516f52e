#pragma once

#include "core/studies/regression/options.h"

// A whole regression study: tables and options in, named tables out. The command and the window both use it.

namespace tapcast::regression {

struct StudyInputs {
    Monitor
        monitor; ///< `readings` is the study's data, which is daily only if the options or the others say so.
    Table subzones;
    Table keptFits;
    OptionTexts options;
};

/// Every table that a study can give; the first is the coefficients.
QStringList resultNames();

/// Lists, by table and reason, the results that were not demanded and could not be had.
inline const QString unavailableName = QStringLiteral("unavailable");

struct Request {
    QStringList demanded; ///< It is an error if one of these cannot be had.
    QStringList welcome;  ///< Made if the data allows.
    int threads = 0;
    const Progress* progress = nullptr;
};

/// Some results are made together, so there may be more than were asked for. An error in the options or the
/// preparation is always reported; a fit that fails is only a warning unless one of its results is demanded.
std::vector<Table> analyse(const StudyInputs& inputs, const Request& request, Problems& problems);

} // namespace tapcast::regression
