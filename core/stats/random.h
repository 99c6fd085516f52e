#pragma once

#include <cstdint>
#include <span>
#include <utility>

namespace tapcast::stats {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard library's distributions and shuffle differ
/// between compilers; this gives the same numbers for a seed everywhere.
class Random {
public:
    /// Each `stream` of a seed is unrelated to the others, so work can be split without changing it.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
        : m_state(mixed(mixed(seed + gamma) ^ stream)) {}

    std::uint64_t next() { return mixed(m_state += gamma); }

    /// Strictly between 0 and 1, so that every quantile of it is finite.
    double uniform() { return (static_cast<double>(next() >> 12) + 0.5) * 0x1p-52; }

    /// From 0 to count − 1.
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

    template <class Value>
    void shuffle(std::span<Value> values) {
        for (std::size_t left = values.size(); left > 1; --left)
            std::swap(values[left - 1], values[below(left)]);
    }

private:
    static constexpr std::uint64_t gamma = 0x9e3779b97f4a7c15;

    static std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
        return bits ^ (bits >> 31);
    }

    std::uint64_t m_state;
};

} // namespace tapcast::stats
