#include "core/studies/panel/reads_model.h"

#include "core/base/tr.h"

#include <algorithm>

namespace tapcast::panel {
namespace {

using namespace econometric;

/// The terms of any read. Many reads share their dates and station, so each span is worked out once.
class ReadTerms {
public:
    explicit ReadTerms(const Homes& homes)
        : m_homes(homes), m_used(spanDriversOf(homes.weather)), m_known(homes.weather.stations.size() + 1) {
        if (!homes.prices.empty())
            names << priceRiseTerm << priceFallTerm;
        for (const int driver : m_used)
            names << spanDriverNames()[driver];
        for (int quarter = homes.reads.firstQuarter; quarter < homes.reads.endQuarter; ++quarter)
            m_prices.push_back(priceDrivers(homes.prices, quarter));
    }

    int spanOf(int property, const Read& read) {
        const int station = m_homes.stations[property];
        int& span = m_known[station + 1][std::pair(read.start, read.end)];
        if (span == 0) {
            m_spans.push_back(spanDrivers(read.start, read.end, m_homes.weather, station));
            span = static_cast<int>(m_spans.size());
        }
        return span - 1;
    }

    double priceIn(int period) const { return m_prices[period][0] + m_prices[period][1]; }
    bool lacksWeather(int span) const {
        return std::ranges::any_of(m_used, [&](int driver) { return isBlank(m_spans[span][driver]); });
    }

    void write(int period, int span, double* cells) const {
        if (!m_homes.prices.empty())
            cells = std::ranges::copy(m_prices[period], cells).out;
        for (const int driver : m_used)
            *cells++ = m_spans[span][driver];
    }

    QStringList names;

private:
    const Homes& m_homes;
    std::vector<int> m_used;
    std::vector<std::array<double, 2>> m_prices;
    std::vector<QHash<std::pair<int, int>, int>> m_known; ///< By station; one more than the place in m_spans.
    std::vector<SpanDrivers> m_spans;
};

struct Observation {
    int period = 0;
    int span = 0;
    double logUse = 0;
};

struct Lacking {
    qint64 weather = 0;
    qint64 price = 0;
};

ReadsFit fitSegmentOfReads(const Homes& homes, const QString& name, std::vector<int> properties,
                           ReadTerms& terms, const Options& options, Lacking& lacking) {
    std::vector<Observation> observations;
    std::vector<size_t> starts = {0};
    double prices = 0;
    double priced = 0;
    int first = homes.reads.endQuarter - homes.reads.firstQuarter;
    int end = 0;
    for (const int property : properties) {
        for (const QuarterUse& part : byQuarter(homes.reads.of(property))) {
            if (part.use.end > firstDayOfQuarter(homes.endOfFit))
                break;
            const Observation& added = observations.emplace_back(
                Observation{part.quarter - homes.reads.firstQuarter, terms.spanOf(property, part.use),
                            std::log(part.daily())});
            first = std::min(first, added.period);
            end = std::max(end, added.period + 1);
            const double price = terms.priceIn(added.period);
            prices += isBlank(price) ? 0 : price;
            priced += isBlank(price) ? 0 : 1;
            // A property's first read is only ever a lag.
            const int counts = observations.size() > starts.back() + 1 ? 1 : 0;
            lacking.price += isBlank(price) && !homes.prices.empty() ? counts : 0;
            lacking.weather += terms.lacksWeather(added.span) ? counts : 0;
        }
        starts.push_back(observations.size());
    }
    const auto width = static_cast<int>(terms.names.size());
    const auto fill = [&](int unit, double* cells) {
        for (size_t index = starts[unit]; index < starts[unit + 1]; ++index) {
            const Observation& each = observations[index];
            double* row = cells + (each.period - first) * (width + 1);
            row[0] = each.logUse;
            terms.write(each.period, each.span, row + 1);
        }
    };
    const auto quarterName = [start = homes.reads.firstQuarter + first](int period) {
        return QString("%1Q%2").arg((start + period) / 4).arg((start + period) % 4 + 1);
    };
    SegmentFit fit =
        fitSegment(name, {static_cast<int>(properties.size()), std::max(end - first, 0), width, 0, fill},
                   {"log_use", terms.names, quarterName, {priceRiseTerm, priceFallTerm}}, options.gmm);
    return {std::move(fit), std::move(properties), prices / priced};
}

void reportPrices(const std::vector<SegmentFit>& fits, const Options& options, const Place& place,
                  Problems& problems) {
    std::array<QStringList, 3> segments;
    for (const SegmentFit& fit : fits) {
        const int lost =
            (isBlank(fit.estimate(priceRiseTerm)) ? 1 : 0) + (isBlank(fit.estimate(priceFallTerm)) ? 2 : 0);
        if (fit.gmm.ok() && lost > 0)
            segments[lost - 1] << fit.name;
    }
    const QString sameBothWays = Tr::tr("A forecast takes rises and falls to act alike.");
    if (!segments[0].isEmpty())
        problems.warn(place,
                      Tr::tr("The price only ever fell, so the response to a rise is unknown (segments: %1).")
                          .arg(someOf(segments[0])),
                      sameBothWays);
    if (!segments[1].isEmpty())
        problems.warn(place,
                      Tr::tr("The price never fell, so the response to a fall is unknown (segments: %1).")
                          .arg(someOf(segments[1])),
                      sameBothWays);
    if (!segments[2].isEmpty())
        problems.warn(
            place,
            (options.gmm.timeEffects
                 ? Tr::tr("The time effects absorb the price, so there is no elasticity (segments: %1).")
                 : Tr::tr("The price never changed, so there is no elasticity (segments: %1)."))
                .arg(someOf(segments[2])),
            Tr::tr("The other terms stand, and a price scenario can use the published elasticities."));
}

std::pair<double, double> elasticityOf(const ReadsFit& segment, const QString& term) {
    const SegmentFit& fit = segment.fit;
    if (!fit.settles() || isBlank(fit.estimate(term)))
        return {blank, blank};
    const qsizetype index = fit.terms.indexOf(term);
    const double byPrice = segment.meanPrice / (1 - fit.persistence());
    const double elasticity = fit.estimate(term) * byPrice;
    const double byLag = elasticity / (1 - fit.persistence());
    return {elasticity, std::sqrt(byPrice * byPrice * fit.gmm.covarianceOf(index, index) +
                                  byLag * byLag * fit.gmm.covarianceOf(0, 0) +
                                  2 * byPrice * byLag * fit.gmm.covarianceOf(0, index))};
}

} // namespace

std::vector<ReadsFit> fitReads(const Homes& homes, const Options& options, const Place& place,
                               Problems& problems) {
    const Progress* progress = options.gmm.progress;
    ReadTerms terms(homes);
    Lacking lacking;
    std::vector<ReadsFit> fits;
    std::vector<SegmentFit> plain;
    std::vector<std::vector<int>> members = homes.propertiesBySegment();
    for (qsizetype segment = 0; segment < std::ssize(members); ++segment) {
        if (members[segment].empty())
            continue;
        fits.push_back(fitSegmentOfReads(homes, homes.segments.names[segment], std::move(members[segment]),
                                         terms, options, lacking));
        plain.push_back(fits.back().fit);
        if (progress && progress->cancelled())
            return {};
        if (progress)
            progress->report(0.9 * (segment + 1.0) / std::ssize(members));
    }
    if (lacking.weather > 0)
        problems.warn(place,
                      Tr::tr("%1 reads lack weather for over a tenth of their days, and are not fitted.")
                          .arg(lacking.weather),
                      Tr::tr("Extend the weather table."));
    if (lacking.price > 0)
        problems.warn(
            place,
            Tr::tr("%1 reads have no price for the quarter before, and are not fitted.").arg(lacking.price),
            Tr::tr("Start the prices table earlier."));
    // Many climates have no day as hot as these.
    reportFits(plain, place,
               {priceRiseTerm, priceFallTerm, weatherTermNames()[Over30], weatherTermNames()[Over40]},
               problems);
    if (homes.prices.empty())
        problems.note(place, Tr::tr("There is no prices table, so the model has no response to price."));
    else
        reportPrices(plain, options, place, problems);
    if (homes.weather.terms.empty())
        problems.note(place, Tr::tr("There is no weather table, so the model has no response to weather."));
    return fits;
}

double lastPriceOf(const Homes& homes) {
    return homes.prices.inQuarter(homes.endOfFit - 1);
}

Table elasticitiesTable(const Homes& homes, const std::vector<ReadsFit>& fits) {
    Table table("elasticities", {textHeading("segment", Tr::tr("Segment")),
                                 numberHeading("persistence", Tr::tr("Persistence"), 3),
                                 numberHeading("rise", Tr::tr("Elasticity, rise"), 3),
                                 numberHeading("rise_error", Tr::tr("Its standard error"), 3),
                                 numberHeading("fall", Tr::tr("Elasticity, fall"), 3),
                                 numberHeading("fall_error", Tr::tr("Its standard error"), 3),
                                 numberHeading("p_equal", Tr::tr("p that they are equal"), 4),
                                 numberHeading(priceRiseTerm, Tr::tr("Coefficient, rise"), 5),
                                 numberHeading(priceFallTerm, Tr::tr("Coefficient, fall"), 5),
                                 numberHeading("mean_price", Tr::tr("Mean price"), 3),
                                 numberHeading("last_price", Tr::tr("Last price"), 3)});
    for (const ReadsFit& segment : fits) {
        const SegmentFit& fit = segment.fit;
        const auto [rise, riseError] = elasticityOf(segment, priceRiseTerm);
        const auto [fall, fallError] = elasticityOf(segment, priceFallTerm);
        if (fit.gmm.ok())
            table.appendRow({fit.name, fit.persistence(), rise, riseError, fall, fallError,
                             fit.equality ? fit.equality->p : blank, fit.estimate(priceRiseTerm),
                             fit.estimate(priceFallTerm), segment.meanPrice, lastPriceOf(homes)});
    }
    return table;
}

Table readsTable(const Homes& homes) {
    ReadTerms terms(homes);
    std::vector<ColumnHeading> headings = {textHeading("property", Tr::tr("Property")),
                                           textHeading("segment", Tr::tr("Segment")),
                                           {"quarter", ColumnType::Date, Tr::tr("Quarter starting")},
                                           {"start", ColumnType::Date, Tr::tr("Start")},
                                           {"end", ColumnType::Date, Tr::tr("End")},
                                           numberHeading("litres", Tr::tr("Use (l/day)"), 1),
                                           numberHeading("log_use", {}, 4)};
    for (const QString& name : std::as_const(terms.names))
        headings.push_back(numberHeading(name, {}, 3));
    Table table("reads", headings);
    std::vector<double> values(terms.names.size());
    for (int property = 0; property < homes.reads.properties.size(); ++property) {
        for (const QuarterUse& part : byQuarter(homes.reads.of(property))) {
            terms.write(part.quarter - homes.reads.firstQuarter, terms.spanOf(property, part.use),
                        values.data());
            std::vector<Cell> row = {homes.reads.properties[property],
                                     homes.segments.names.value(homes.segments.ofRow[property]),
                                     monthCell(3 * part.quarter),
                                     countCell(part.use.start),
                                     countCell(part.use.end),
                                     part.daily(),
                                     std::log(part.daily())};
            row.insert(row.end(), values.begin(), values.end());
            table.appendRow(row);
        }
    }
    return table;
}

} // namespace tapcast::panel
