#include "core/studies/panel/analysis.h"

#include "core/base/tr.h"
#include "core/studies/panel/projection.h"
#include "core/studies/panel/ready_panel.h"

namespace tapcast::panel {
namespace {

void addPerRead(std::vector<Table>& tables, const Homes& homes, const QStringList& wanted) {
    if (wanted.contains("reads"))
        tables.push_back(readsTable(homes));
    if (wanted.contains("quarters"))
        tables.push_back(quartersTable(homes.reads));
}

} // namespace

const QStringList& perReadNames() {
    static const QStringList names = {"reads", "quarters"};
    return names;
}

const QStringList& tableNames() {
    static const QStringList names =
        QStringList{"coefficients", "tests",    "elasticities", "unmatched", "segments",
                    "levels",       "hindcast", "accuracy",     "climate",   "weather_years"} +
        perReadNames();
    return names;
}

std::vector<Table> analyse(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems, const QStringList& alsoWanted) {
    if (!options.isReads())
        return fitReadyPanel(data, options, problems);
    const std::optional<Homes> homes = homesOf(data, tables, options, problems);
    if (!homes)
        return {};
    const auto isLong = [](const Read& read) { return read.days() > 150; };
    if (2 * std::ranges::count_if(homes->reads.all, isLong) > std::ssize(homes->reads.all)) {
        problems.error(
            data.place(),
            Tr::tr("Most reads cover five months or more, and the model needs one for each quarter."),
            Tr::tr("Use homes that are read quarterly, or fit a ready panel of half-years with the options "
                   "id, time and y."));
        return {};
    }
    const std::vector<ReadsFit> fits = fitReads(*homes, options, data.place(), problems);
    if (fits.empty() || problems.hasErrors())
        return {};
    const std::vector<Table> projected = projectionTables(*homes, fits, options, data.place(), problems);
    if (projected.empty())
        return {};
    std::vector<SegmentFit> plain;
    plain.reserve(fits.size());
    for (const ReadsFit& segment : fits)
        plain.push_back(segment.fit);
    std::vector<Table> results = fitTables(plain);
    results.insert(results.end(), {elasticitiesTable(*homes, fits), homes->unmatched});
    results.insert(results.end(), projected.begin(), projected.end());
    addPerRead(results, *homes, alsoWanted);
    return results;
}

std::vector<Table> prepare(const Table& data, const SideTables& tables, const Options& options,
                           Problems& problems, const QStringList& wanted) {
    std::vector<Table> results;
    if (const std::optional<Homes> homes = homesOf(data, tables, options, problems))
        addPerRead(results, *homes, wanted);
    return results;
}

} // namespace tapcast::panel
