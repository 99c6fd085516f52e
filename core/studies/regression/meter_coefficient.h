#pragma once

#include <QStringList>

#include <cmath>

// What a measured home uses less than the model of unmeasured homes says, in l/home/day, where a share p
// of the zone's homes have meters.

namespace tapcast::regression {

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

/// The curve's value, raised under double-dynamic so that the total saving, p × coefficient, is the most
/// that it has been at any penetration from `start` up to this one. `added` is a calibration's constant.
double heldCoefficient(const MeterCurve<double>& curve, double penetration, double added = 0,
                       double start = 0);

} // namespace tapcast::regression
