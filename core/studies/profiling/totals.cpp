#include "core/studies/profiling/totals.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace tapcast::profiling {
namespace {

QString bandKey(const QString& stem, qsizetype band) {
    return stem + QString::number(band + 1);
}

/// So that a band with nothing in it is nil, not missing.
void startBands(const QString& stem, const QList<double>& limits, Totals& totals) {
    for (qsizetype band = 0; band <= limits.size(); ++band)
        totals[bandKey(stem, band)];
}

/// Length by band of `value`, and what its mean by length needs.
void addBandedLength(const QString& name, double value, const QList<double>& limits, double length,
                     qsizetype area, Totals& totals) {
    if (!(value > 0)) // Asset registers write 0 for an unknown year or size.
        return;
    startBands("length_" + name + '_', limits, totals);
    totals[bandKey("length_" + name + '_', std::ranges::lower_bound(limits, value) - limits.begin())][area] +=
        length;
    totals["length_with_" + name][area] += length;
    totals["length_times_" + name][area] += length * value;
}

qsizetype materialClass(const QString& material) {
    static const std::array<QRegularExpression, 4> words = {
        QRegularExpression(R"(steel|^(st|ss)$)"), QRegularExpression(R"(iron|^(ci|di|si|gi)$)"),
        QRegularExpression(R"(asbestos|fibre.?cement|^ac$)"),
        QRegularExpression(R"(plastic|poly|pvc|^([hml]d|hp)?pe ?\d*$|^grp$)")};
    return std::ranges::find_if(
               words, [&](const QRegularExpression& word) { return word.match(material).hasMatch(); }) -
           words.begin();
}

} // namespace

QString totalKey(const QString& heading) {
    static const QRegularExpression marks(R"([^\p{L}\p{N}*/]+)");
    return heading.toLower().replace(marks, " ").trimmed().replace(' ', '_');
}

std::vector<double>& Totals::operator[](const QString& key) {
    std::vector<double>& values = m_totals[key];
    values.resize(m_areas);
    return values;
}

double Totals::value(const QString& key, qsizetype area) const {
    const auto found = m_totals.find(key);
    return found == m_totals.end() ? blank : (*found)[area];
}

void addNetworkTotals(const Network& network, const Options& options, Totals& totals) {
    if (network.hasVolumes) {
        startBands("volume_level_", options.tariffLevels, totals);
        for (const QString& category : categoryKeys)
            totals[category + "_volume"];
    }
    for (const Connection& connection : network.connections) {
        const int area = connection.area;
        if (area < 0)
            continue;
        ++totals["connections"][area];
        totals["domestic_connections"][area] += connection.category() == Category::Domestic;
        totals["clients"][area] += static_cast<double>(connection.clients.size());
        totals["domestic_clients"][area] += connection.domesticClients();
        if (!isBlank(connection.length)) {
            totals["connection_length"][area] += connection.length;
            ++totals["connections_with_length"][area];
        }
        for (const Client& client : connection.clients) {
            if (isBlank(client.volume))
                continue;
            totals["volume"][area] += client.volume;
            ++totals["billed_clients"][area];
            totals[categoryKeys[static_cast<int>(client.category)] + "_volume"][area] += client.volume;
            if (client.category != Category::Domestic)
                continue;
            ++totals["billed_domestic_clients"][area];
            const qsizetype level = std::ranges::upper_bound(options.tariffLevels, client.volume / 12) -
                                    options.tariffLevels.begin();
            totals[bandKey("volume_level_", level)][area] += client.volume;
        }
    }
}

void addPipeTotals(const Table& pipes, const QStringList& areas, const Options& options, Totals& totals,
                   Problems& problems) {
    const Field dma = dmaField(pipes);
    const Field length(pipes, {"length"});
    const Field year(pipes,
                     {"year", "installed", "installation_year", "year_installed", "year_laid", "laid"});
    const Field diameter(pipes, {"diameter"});
    const Field material(pipes, {"material"});
    if (!dma.require(problems) || !length.require(problems) || !length.requireAmounts({"m"}, problems) ||
        !year.requireNumbers(problems) || !diameter.requireAmounts({"mm"}, problems))
        return;
    for (const QString& key : material.exists() ? materialKeys : QStringList())
        totals["length_" + key];
    QSet<QString> strays;
    QSet<QString> unknownMaterials;
    for (qsizetype row = 0; row < pipes.rowCount(); ++row) {
        const qsizetype area = areas.indexOf(dma.text(row));
        const double metres = length.number(row);
        if (area < 0)
            strays << dma.text(row);
        if (area < 0 || isBlank(metres))
            continue;
        totals["length"][area] += metres;
        addBandedLength("year", year.number(row), options.pipeYears, metres, area, totals);
        addBandedLength("diameter", diameter.number(row), options.pipeDiameters, metres, area, totals);
        if (!material.exists())
            continue;
        const qsizetype kind = materialClass(material.text(row).toLower());
        totals["length_" + materialKeys[kind]][area] += metres;
        if (kind == materialKeys.size() - 1)
            unknownMaterials << material.text(row);
    }
    const auto warnOf = [&](QSet<QString> names, const QString& message, const QString& remedy) {
        names.remove({});
        QStringList sorted = names.values();
        sorted.sort();
        if (!sorted.empty())
            problems.warn(pipes.place(), message.arg(someOf(sorted)), remedy);
    };
    warnOf(strays, Tr::tr("Pipes in DMAs that have no connections were left out: %1."),
           Tr::tr("Check the DMAs' spelling."));
    warnOf(unknownMaterials, Tr::tr("These materials count as unknown: %1."),
           Tr::tr("If they are not, write steel, iron, asbestos cement or plastic."));
}

Field censusUnitField(const Table& census) {
    return {census, {"unit", "census_unit", "code", "area_code"}};
}

void addCensusTotals(const Table& census, const std::vector<Weight>& weights, Totals& totals,
                     Problems& problems) {
    const Field unit = censusUnitField(census);
    if (!unit.require(problems))
        return;
    QHash<QString, qsizetype> rows;
    for (qsizetype row = 0; row < census.rowCount(); ++row) {
        if (rows.contains(unit.text(row)))
            problems.error(unit.place(row), Tr::tr("This census unit is listed twice."),
                           Tr::tr("Keep one row for each unit."), unit.text(row));
        rows[unit.text(row)] = row;
    }
    QStringList absent;
    for (const Weight& weight : weights) {
        if (!rows.contains(weight.unit))
            absent << weight.unit;
    }
    absent.removeDuplicates();
    if (!absent.empty())
        problems.warn(
            census.place(),
            Tr::tr("The census lacks these units, so DMAs' counts leave them out: %1.").arg(someOf(absent)),
            Tr::tr("Check that the units have the same codes in both tables."));
    for (int index = 0; index < census.columnCount(); ++index) {
        const Column& counts = census.column(index);
        if (index == unit.index() || counts.isText())
            continue;
        if (totals.all().contains(totalKey(counts.name()))) {
            problems.error(census.place(),
                           Tr::tr("There is already a total called \"%1\".").arg(totalKey(counts.name())),
                           Tr::tr("Give the census column \"%1\" another heading.").arg(counts.name()));
            continue;
        }
        std::vector<double>& total = totals[totalKey(counts.name())];
        for (const Weight& weight : weights)
            total[weight.area] +=
                rows.contains(weight.unit) ? weight.share * counts.number(rows[weight.unit]) : 0;
    }
}

} // namespace tapcast::profiling
