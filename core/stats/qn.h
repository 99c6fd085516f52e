#pragma once

#include <span>
#include <vector>

// Rousseeuw and Croux's (1993) robust scale: the k-th smallest distance between two of the n values,
// with k = C(⌊n/2⌋ + 1, 2), times 2.21914 and the small-sample factors of R's robustbase::Qn.

namespace tapcast::stats {

/// Blank for no values and 0 for one. The values must be finite.
double qn(std::span<const double> values);

/// The median and Qn of a sample that changes a little at a time. Each Qn is found by stepping from the
/// last, which gives exactly the value of qn() in a fraction of the time.
class RobustWindow {
public:
    void add(double value);
    /// `value` must have been added.
    void remove(double value);

    int size() const { return static_cast<int>(m_sorted.size()); }
    double median() const;
    double qn();

private:
    std::vector<double> m_sorted;
    std::vector<int> m_reach;
    double m_distance = 0;
};

} // namespace tapcast::stats
