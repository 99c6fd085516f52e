#pragma once

#include <cstdint>
#include <cstring>

// A `Real` for the stages that holds several draws. It uses only operations that IEEE 754 rounds one way,
// so a draw comes out the same at every width; a library's logarithm would fuse multiplies where it can.

namespace tapcast::stages {

/// Two vector registers of `Lanes` doubles. A year is one long chain of divisions, and with two the processor
/// has something to do while it waits.
template <int Lanes>
struct alignas(Lanes * sizeof(double)) Batch {
    static constexpr int width = 2 * Lanes;
    // An alias declaration would drop the attribute.
    typedef double Doubles __attribute__((vector_size(Lanes * sizeof(double))));
    typedef std::uint64_t Bits __attribute__((vector_size(Lanes * sizeof(double))));

    Doubles first;
    Doubles second;

    Batch() = default;
    explicit Batch(double value) : first(value - Doubles{}), second(first) {}
    Batch(const Doubles& one, const Doubles& other) : first(one), second(other) {}

    static Batch load(const double* from) {
        Batch batch;
        std::memcpy(&batch.first, from, sizeof(Doubles));
        std::memcpy(&batch.second, from + Lanes, sizeof(Doubles));
        return batch;
    }
    void store(double* to) const {
        std::memcpy(to, &first, sizeof(Doubles));
        std::memcpy(to + Lanes, &second, sizeof(Doubles));
    }

    Batch operator+(const Batch& other) const { return {first + other.first, second + other.second}; }
    Batch operator-(const Batch& other) const { return {first - other.first, second - other.second}; }
    Batch operator*(const Batch& other) const { return {first * other.first, second * other.second}; }
    Batch operator/(const Batch& other) const { return {first / other.first, second / other.second}; }
};

template <int Lanes>
Batch<Lanes> ifLess(const Batch<Lanes>& a, const Batch<Lanes>& b, const Batch<Lanes>& then,
                    const Batch<Lanes>& otherwise) {
    return {a.first < b.first ? then.first : otherwise.first,
            a.second < b.second ? then.second : otherwise.second};
}

template <int Lanes>
Batch<Lanes> min(const Batch<Lanes>& a, const Batch<Lanes>& b) {
    return ifLess(b, a, b, a);
}

template <int Lanes>
Batch<Lanes> max(const Batch<Lanes>& a, const Batch<Lanes>& b) {
    return ifLess(a, b, b, a);
}

/// For positive normal numbers, to about 2 units in the last place. With x = 2ᵏm and m within √2 of 1,
/// ln x = k ln 2 + 2 atanh(s), where s = (m − 1) / (m + 1).
template <int Lanes>
Batch<Lanes> log(const Batch<Lanes>& x) {
    using Real = Batch<Lanes>;
    using Doubles = typename Real::Doubles;
    using Bits = typename Real::Bits;
    constexpr std::uint64_t one = 0x3ff0000000000000;
    constexpr std::uint64_t rootHalf = 0x3fe6a09e667f3bcd;
    constexpr std::uint64_t twoToThe52 = 0x4330000000000000;
    constexpr std::uint64_t fraction = 0x000fffffffffffff;
    constexpr double lnTwo = 0.6931471805599453;

    const Bits first = reinterpret_cast<Bits>(x.first) + (one - rootHalf);
    const Bits second = reinterpret_cast<Bits>(x.second) + (one - rootHalf);
    const Real k = Real(reinterpret_cast<Doubles>((first >> 52) | twoToThe52),
                        reinterpret_cast<Doubles>((second >> 52) | twoToThe52)) -
                   Real(0x1p52 + 1023);
    const Real m(reinterpret_cast<Doubles>((first & fraction) + rootHalf),
                 reinterpret_cast<Doubles>((second & fraction) + rootHalf));
    const Real s = (m - Real(1.0)) / (m + Real(1.0));
    const Real s2 = s * s;
    const Real s4 = s2 * s2;
    const Real s8 = s4 * s4;
    const Real low = Real(2.0 / 3) + Real(2.0 / 5) * s2 + s4 * (Real(2.0 / 7) + Real(2.0 / 9) * s2);
    const Real high = Real(2.0 / 11) + Real(2.0 / 13) * s2 + s4 * (Real(2.0 / 15) + Real(2.0 / 17) * s2) +
                      s8 * Real(2.0 / 19);
    return k * Real(lnTwo) + s * (Real(2.0) + s2 * (low + s8 * high));
}

/// For x within ±8, which covers the meter coefficient's losses term and price, to about 1 part in 10¹⁴. It
/// sums the series of eˣ − 1 for x / 64, then doubles x six times.
template <int Lanes>
Batch<Lanes> exp(const Batch<Lanes>& x) {
    using Real = Batch<Lanes>;
    const Real small = x * Real(1.0 / 64);
    Real sum(0.0);
    for (int term = 10; term > 0; --term)
        sum = (Real(1.0) + sum) * small * Real(1.0 / term);
    for (int doubling = 0; doubling < 6; ++doubling)
        sum = sum * (Real(2.0) + sum);
    return Real(1.0) + sum;
}

} // namespace tapcast::stages
