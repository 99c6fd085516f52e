#pragma once

#include "core/studies/fields.h"
#include "core/studies/profiling/weights.h"

#include <QMap>

namespace tapcast::profiling {

/// Lower case, with an underscore for spaces and punctuation: "Age (0-4)" is age_0_4.
QString totalKey(const QString& heading);

/// The sums for each DMA that indexes are ratios of, by totalKey().
class Totals {
public:
    Totals() = default;
    explicit Totals(qsizetype areas) : m_areas(areas) {}

    /// Starts a total at zero, if it is new.
    std::vector<double>& operator[](const QString& key);
    const QMap<QString, std::vector<double>>& all() const { return m_totals; }
    /// Blank for a total that there is no data for.
    double value(const QString& key, qsizetype area) const;
    qsizetype areas() const { return m_areas; }

private:
    qsizetype m_areas = 0;
    QMap<QString, std::vector<double>> m_totals;
};

/// The classes of pipe material; the last takes any other.
inline const QStringList materialKeys = {"steel", "iron", "asbestos_cement", "plastic", "unknown_material"};

/// connections, clients, domestic_clients and the like; docs/profiling.md lists them all.
void addNetworkTotals(const Network& network, const Options& options, Totals& totals);
void addPipeTotals(const Table& pipes, const QStringList& areas, const Options& options, Totals& totals,
                   Problems& problems);
/// Each of the census's columns, under its own heading.
void addCensusTotals(const Table& census, const std::vector<Weight>& weights, Totals& totals,
                     Problems& problems);

Field censusUnitField(const Table& census);

} // namespace tapcast::profiling
