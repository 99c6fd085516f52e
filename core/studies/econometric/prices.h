#pragma once

#include "core/studies/econometric/columns.h"

#include <array>
#include <map>

namespace tapcast::econometric {

/// The real price of a unit of water. Each holds from its date until the next.
class Prices {
public:
    Prices() = default;
    /// From date and price. A table without columns gives none.
    Prices(const Table& table, Problems& problems);

    bool empty() const { return m_fromDay.empty(); }
    /// The mean by days; blank if the span starts before the first price.
    double over(int start, int end) const;
    double inQuarter(int quarter) const {
        return over(firstDayOfQuarter(quarter), firstDayOfQuarter(quarter + 1));
    }

private:
    std::map<int, double> m_fromDay;
};

/// What a price adds to the next quarter's model: it is the first term if it rose from `before` or held,
/// and the second if it fell.
inline std::array<double, 2> priceTerms(double price, double before) {
    return price < before * (1 - 1e-12) ? std::array{0.0, price} : std::array{price, 0.0};
}

} // namespace tapcast::econometric
