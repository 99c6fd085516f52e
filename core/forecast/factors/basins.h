#pragma once

#include "core/forecast/factors/findings.h"
#include "core/forecast/resolve/resolver.h"

namespace tapcast {

struct BasinUplift {
    double value = 0;
    /// Of the uniform distribution whose spread matches that of the table's percentiles; 0 with only one.
    double halfWidth = 0;
};

struct ZoneClimate {
    BasinUplift annual;
    BasinUplift peak;
    QString origin;
};

/// Climate uplifts from the climate_basins table: straight between the percentiles given, and weighted
/// by each zone's coverage.
class ClimateBasins {
public:
    /// Reports what is wrong with the two tables.
    explicit ClimateBasins(Resolver& resolver);

    /// Nothing for a zone without coverage.
    std::optional<ZoneClimate> of(const QString& zone, FactorFindings& findings) const;

private:
    struct Cover {
        QString basin;
        double share = 0;
    };
    void readBasins(Problems& problems);
    void readCoverage(const Table& table, Problems& problems);

    const Settings& m_settings;
    const Table& m_basins;
    QHash<QString, std::map<double, qsizetype>> m_rowsByPercentile;
    QHash<QString, std::vector<Cover>> m_coverage;
};

} // namespace tapcast
