#include "core/studies/profiling/definitions.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast::profiling {
namespace {

struct SignedTotal {
    QString key;
    double sign = 1;
};

std::vector<SignedTotal> termsOf(const QString& sum) {
    static const QRegularExpression term(R"(([+-]?)\s*([^+\-\s][^+-]*))");
    std::vector<SignedTotal> terms;
    for (const QRegularExpressionMatch& match : term.globalMatch(sum))
        terms.push_back({totalKey(match.captured(2)), match.captured(1) == "-" ? -1.0 : 1.0});
    return terms;
}

double sumOf(const std::vector<SignedTotal>& terms, const Totals& totals, qsizetype area) {
    double sum = terms.empty() ? 1 : 0;
    for (const SignedTotal& term : terms)
        sum += term.sign * totals.value(term.key, area);
    return sum;
}

std::vector<Definition> socialPresets() {
    const QString& kind = indexKinds::social;
    return {{"buildings_to_1970", kind, "E1919 + E1945 + E1960 + E1970", "TTEC"},
            {"buildings_to_1980", kind, "E1980", "TTEC"},
            {"buildings_to_1990", kind, "E1990", "TTEC"},
            {"buildings_to_2000", kind, "E1995 + E2000", "TTEC"},
            {"buildings_to_2011", kind, "E2005 + E2011", "TTEC"},
            {"floors_1_2", kind, "PV2", "TTE"},
            {"floors_3_4", kind, "PV4", "TTE"},
            {"floors_5_up", kind, "PV5", "TTE"},
            {"main_residences", kind, "AFRH", "AF"},
            {"rented_dwellings", kind, "ACRHARR", "AFRH"},
            {"vacant_dwellings", kind, "AFV", "AF"},
            {"families_with_children", kind, "FCPME15", "TTFC"},
            {"families_with_elderly", kind, "FCPMA65", "TTFC"},
            {"families_with_unemployed", kind, "TTFC - FCD_0", "TTFC"},
            {"small_families", kind, "FCR1_2", "TTFC"},
            {"medium_families", kind, "FCR3_4", "TTFC"},
            {"large_families", kind, "TTFC - FCR1_2 - FCR3_4", "TTFC"},
            {"over_65", kind, "HR65 + MR65", "TTR"},
            {"inactive", kind, "IR_SAC", "TTR"},
            {"graduates", kind, "IRQA_300 + IRQA_400", "TTR"},
            {"service_workers", kind, "IR_ST", "IR_EP"},
            {"commuters", kind, "TTR - IR_TCR - IR_ECR", "TTR"},
            {"school_educated", kind, "IRQA_110 + IRQA_120 + IRQA_130 + IRQA_200", "TTR"}};
}

} // namespace

QStringList Definition::missingFrom(const Totals& totals) const {
    QStringList missing;
    for (const SignedTotal& term : termsOf(numerator + '+' + denominator)) {
        if (!totals.all().contains(term.key))
            missing << term.key;
    }
    return missing;
}

std::vector<double> Definition::evaluate(const Totals& totals) const {
    const std::vector<SignedTotal> above = termsOf(numerator);
    const std::vector<SignedTotal> below = termsOf(denominator);
    std::vector<double> values;
    for (qsizetype area = 0; area < totals.areas(); ++area) {
        const double value = scale * sumOf(above, totals, area) / sumOf(below, totals, area);
        values.push_back(isBlank(value) ? blank : value);
    }
    return values;
}

std::vector<Definition> presetDefinitions(const Options& options) {
    using namespace indexKinds;
    std::vector<Definition> all = socialPresets();
    const auto addBands = [&](const QString& index, const QString& kind, const QString& total,
                              const QString& whole, const QList<double>& limits) {
        for (qsizetype band = 1; band <= limits.size() + 1; ++band)
            all.push_back({index + QString::number(band), kind, total + QString::number(band), whole});
    };
    all.push_back(
        {"domestic_use_per_client", billing, "domestic_volume", "billed_domestic_clients", 1000.0 / 365});
    addBands("use_at_level_", billing, "volume_level_", "domestic_volume", options.tariffLevels);
    for (const QString& category : categoryKeys)
        all.push_back({category + "_use", billing, category + "_volume", "volume"});

    all.push_back({"mean_pipe_year", infrastructure, "length_times_year", "length_with_year", 1});
    addBands("pipe_year_band_", infrastructure, "length_year_", "length_with_year", options.pipeYears);
    all.push_back({"mean_diameter", infrastructure, "length_times_diameter", "length_with_diameter", 1});
    addBands("diameter_band_", infrastructure, "length_diameter_", "length_with_diameter",
             options.pipeDiameters);
    for (const QString& material : materialKeys)
        all.push_back({material + "_pipes", infrastructure, "length_" + material, "length"});
    all.push_back({"volume_per_connection", infrastructure, "volume", "connections", 1});
    all.push_back({"connections_per_km", infrastructure, "connections", "length", 1000});
    all.push_back(
        {"mean_connection_length", infrastructure, "connection_length", "connections_with_length", 1});
    return all;
}

std::vector<Definition> readDefinitions(const Table& table, Problems& problems) {
    const Field index(table, {"index"});
    const Field kind(table, {"kind"});
    const Field numerator(table, {"numerator"});
    const Field denominator(table, {"denominator"});
    const Field scale(table, {"scale"});
    std::vector<Definition> definitions;
    if (!index.require(problems) || !scale.requireNumbers(problems))
        return definitions;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (index.text(row).isEmpty() ||
            std::ranges::count(definitions, index.text(row), &Definition::index) > 0)
            problems.error(index.place(row), Tr::tr("Each index needs a name of its own."),
                           Tr::tr("Name it, or remove the row."), index.text(row));
        definitions.push_back(
            {index.text(row), kind.text(row).isEmpty() ? indexKinds::other : kind.text(row).toLower(),
             numerator.text(row), denominator.text(row), isBlank(scale.number(row)) ? 1 : scale.number(row)});
    }
    return definitions;
}

Table definitionsTable(const std::vector<Definition>& definitions) {
    Table table("definitions", {textHeading("index", Tr::tr("Index")), textHeading("kind", Tr::tr("Kind")),
                                textHeading("numerator", Tr::tr("Numerator")),
                                textHeading("denominator", Tr::tr("Denominator")),
                                numberHeading("scale", Tr::tr("Scale"), -1)});
    for (const Definition& definition : definitions)
        table.appendRow({definition.index, definition.kind, definition.numerator, definition.denominator,
                         definition.scale});
    return table;
}

} // namespace tapcast::profiling
