#include "core/studies/econometric/prices.h"

#include "core/base/tr.h"

namespace tapcast::econometric {

Prices::Prices(const Table& table, Problems& problems) {
    if (table.columnCount() == 0)
        return;
    const Column* dateColumn = columnOf(table, {{"date", "from", "start", "month"}}, problems);
    const Column* priceColumn = columnOf(table, {{"price", "real_price"}}, problems);
    if (!dateColumn || !priceColumn)
        return;
    const std::optional<QList<double>> dates = datesOf(table, *dateColumn, problems);
    const std::optional<QList<double>> prices = numbersOf(table, *priceColumn, problems);
    if (!dates || !prices)
        return;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const double date = dates->at(row);
        const double price = prices->at(row);
        if (isBlank(date) && isBlank(price))
            continue;
        if (isBlank(date) || !(price > 0))
            problems.error(table.place(row), Tr::tr("A price needs a date, and must be above 0."),
                           Tr::tr("Correct the row, or remove it."));
        else if (!m_fromDay.emplace(static_cast<int>(std::floor(date)), price).second)
            problems.error(table.place(row), Tr::tr("This date already has a price."),
                           Tr::tr("Remove one of the two."));
    }
}

double Prices::over(int start, int end) const {
    auto next = m_fromDay.upper_bound(start);
    if (next == m_fromDay.begin())
        return blank;
    // By its steps, so that a price that held comes back to the last digit.
    double mean = std::prev(next)->second;
    for (; next != m_fromDay.end() && next->first < end; ++next)
        mean += (next->second - std::prev(next)->second) * (end - next->first) / (end - start);
    return mean;
}

} // namespace tapcast::econometric
