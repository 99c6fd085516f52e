#pragma once

#include "core/studies/panel/options.h"

namespace tapcast::panel {

struct SegmentFit {
    QString name; ///< Empty where the data is not segmented.
    QStringList terms;
    stats::GmmFit gmm;
    std::optional<stats::TestResult> equality;
    int lags = 1;

    /// The sum of the coefficients of the lags of y.
    double persistence() const;
    bool settles() const { return gmm.ok() && std::abs(persistence()) < 1; }
    /// Blank for a term that it lacks or dropped.
    double estimate(const QString& term) const;
};

/// What is known of a panel beyond its numbers.
struct PanelNames {
    QString y;
    QStringList regressors;
    std::function<QString(int period)> period;
    QStringList equal;
};

SegmentFit fitSegment(const QString& name, const stats::Panel& panel, const PanelNames& names,
                      const stats::GmmOptions& options);

/// Why a segment has no fit, and the remedy.
std::pair<QString, QString> failureOf(const SegmentFit& fit);
/// Says what went wrong with each fit. A failure is an error only if no segment has a fit.
/// Nothing is said of dropped terms that are among `explained`.
void reportFits(const std::vector<SegmentFit>& fits, const Place& place, const QStringList& explained,
                Problems& problems);

/// `coefficients` and `tests`.
std::vector<Table> fitTables(const std::vector<SegmentFit>& fits);

} // namespace tapcast::panel
