#pragma once

#include <QStringList>

#include <array>
#include <cmath>

// The published regression model, which both the settings catalogue and the studies name.

namespace tapcast::regression {

/// The command that runs a regression study.
inline const QString studyKind = QStringLiteral("regress");

/// Drivers that come from the forecast itself, not from a table.
namespace drivers {
inline const QString intercept = QStringLiteral("intercept");
inline const QString adults = QStringLiteral("adults");
inline const QString children = QStringLiteral("children");
inline const QString occupancy = QStringLiteral("occupancy");
} // namespace drivers

struct PublishedTerm {
    const char* driver;
    double estimate; ///< l/home/day.
    double standardError;
    bool isType = false; ///< A share of homes. The reference is an unflagged detached home.
};

/// Thames Water's WRMP19 household model (Artesia, table 28).
inline constexpr std::array<PublishedTerm, 13> publishedTerms = {
    {{"intercept", 52.32, 10.35},
     {"adults", 102.73, 1.92},
     {"children", 73.68, 1.85},
     {"semi_detached", -21.62, 6.72, true},
     {"terraced", -11.23, 6.83, true},
     {"flat", -47.92, 7.94, true},
     {"flat_block", -18.24, 8.05, true},
     {"flagged_detached", 262.77, 18.69, true},
     {"flagged_semi_detached", 88.04, 15.29, true},
     {"flagged_terraced", 316.89, 11.83, true},
     {"flagged_flat", -59.34, 20.49, true},
     {"flagged_flat_block", -0.43, 19.60, true},
     {"rateable_value", 0.27, 0.02}}};

/// What a measured home uses less than the model of unmeasured homes says, in l/home/day, where a share p
/// of the zone's homes have meters.
enum class MeterForm {
    DoubleDynamic, ///< slope × (1 − p) + losses^p
    Dynamic,       ///< slope × (1 − p) + intercept
    Static,        ///< constant
};

/// As settings and options spell them, in that order.
inline const QStringList meterFormWords = {"double-dynamic", "dynamic", "static"};

/// The defaults are Thames Water's, for the Thames Valley (WRMP19, sections 13.1 and 15).
template <class Real>
struct MeterCurve {
    MeterForm form = MeterForm::DoubleDynamic;
    Real constant = Real(101.0);
    Real slope = Real(142.46);
    Real intercept = Real(19.54);
    Real losses = Real(40.0);

    Real at(const Real& penetration) const {
        using std::exp;
        using std::log;
        if (form == MeterForm::Static)
            return constant;
        return slope * (Real(1.0) - penetration) +
               (form == MeterForm::Dynamic ? intercept : exp(penetration * log(losses)));
    }
};

} // namespace tapcast::regression
