#pragma once

#include <cmath>

// The stages are templates on `Real`: a double for the central run, or a batch of draws that offers
// the same arithmetic and the three functions below, and exp(). So they never branch on a Real.

namespace tapcast::stages {

inline double min(double a, double b) {
    return b < a ? b : a;
}

inline double max(double a, double b) {
    return a < b ? b : a;
}

inline double log(double x) {
    return std::log(x);
}

/// part ÷ whole, where a whole of nothing has no part.
template <class Real>
Real shareOf(const Real& part, const Real& whole) {
    return part / max(whole, Real(1e-100));
}

template <class Real>
Real power(Real base, int exponent) {
    Real result(1.0);
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1)
            result = result * base;
        base = base * base;
    }
    return result;
}

template <class Real>
Real between(const Real& from, const Real& to, int fromYear, int toYear, int year) {
    return from + (to - from) * Real(static_cast<double>(year - fromYear) / (toYear - fromYear));
}

} // namespace tapcast::stages
