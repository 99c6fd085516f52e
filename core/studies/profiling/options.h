#pragma once

#include "core/base/table.h"
#include "core/studies/option_reader.h"

namespace tapcast::profiling {

/// What a DMA's share of a census unit is a share of.
enum class Weighting { Clients, Volume, Area };

struct Options {
    Weighting weighting = Weighting::Clients;
    QList<double> tariffLevels = {5, 15, 25};     ///< m³ a month; each starts a level.
    QList<double> pipeYears = {1952, 1976, 2000}; ///< Each ends a band.
    QList<double> pipeDiameters = {110, 310};     ///< mm; each ends a band.

    bool allAreas = false; ///< Eligible or not.
    double fewestConnections = 150;
    double mostConnections = 6000;
    double leastDomestic = 0.85; ///< Share of clients.
    double highestUse = 668;     ///< l/client/day, for billing indexes.

    int factors = 0; ///< For each kind. 0: those with an eigenvalue above 1.
    double leastLoading = 0.4;
    double wantedVariance = 0.8;
    double wantedKmo = 0.7;

    QString scenario = "all";
    double leastCorrelation = 0.5;
    double confidence = 0.95;
    int groups = 0; ///< 0: cut at the widest gap between merges.
    std::optional<double> cut;
};

/// The tables that may come with the data. Any may be left without columns.
struct SideTables {
    Table clients;     ///< connection, type, [volume] in m³ a year.
    Table clientTypes; ///< type, category.
    Table census;      ///< unit, and a column for each count.
    Table units;       ///< The census units' outlines, from shapesTable().
    Table pipes;       ///< dma, length (m), [year, diameter (mm), material].
    Table definitions; ///< index, kind, numerator, [denominator, scale].
    Table consumption; ///< dma, [scenario], and a column for each variable.
    Table patterns;    ///< dma, [scenario], multiplier.
};

std::vector<StudyOption> optionList();
Options optionsOf(const QMap<QString, QString>& given, Problems& problems);

} // namespace tapcast::profiling
