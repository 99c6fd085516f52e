#pragma once

#include "core/base/problem.h"
#include "core/stats/distribution.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace tapcast::stats {

enum class Family { Fixed, Normal, TruncatedNormal, LogNormal, Gamma, Beta, Uniform, Triangular, Pert };

/// One way to give a family's parameters.
struct DistributionForm {
    QStringList required;
    QStringList optional;
};

/// What an editor needs to offer a family.
struct FamilyInfo {
    Family family = Family::Fixed;
    QString name; ///< As written: "truncnormal".
    QString label;
    QStringList positional; ///< What numbers without names mean; empty where that would be a guess.
    std::vector<DistributionForm> forms;
};

/// In the order of Family.
const std::vector<FamilyInfo>& families();
QString argumentLabel(const QString& argument);

/// A distribution as written: "uniform(0,0.02)", "gamma(cv=0.1)" or "none".
struct DistributionSpec {
    Family family = Family::Fixed;
    QMap<QString, double> arguments;

    bool operator==(const DistributionSpec&) const = default;
};

/// Nothing, with an error at `place`, unless the text is one of its family's forms and its numbers are
/// possible. Empty text is fixed.
std::optional<DistributionSpec> parseDistribution(const QString& text, Problems& problems,
                                                  const Place& place = {});

/// Text that parses back to the same spec.
QString formatDistribution(const DistributionSpec& spec);

/// The distribution of a parsed spec, centred on `value` unless it has a centre of its own. Nothing, with
/// an error at `place`, if it cannot have that centre. A relative spread about 0 is fixed, and so is a beta
/// about one of its ends.
std::optional<Distribution> centreDistribution(const DistributionSpec& spec, double value, Problems& problems,
                                               const Place& place = {});

} // namespace tapcast::stats
