#include "core/forecast/system/saved_studies.h"

#include "core/base/tr.h"
#include "core/forecast/factors/memo.h"
#include "core/project/whole_system.h"
#include "core/studies/nonresidential/analysis.h"
#include "core/studies/panel/analysis.h"

namespace tapcast {
namespace {

struct StudyOutcome {
    std::vector<Table> results;
    QString whyNone;
};

StudyOutcome runEmbedded(const Study& study) {
    Problems problems;
    std::vector<Table> results;
    const Table data = study.table(studyDataName);
    if (study.kind == panelKind) {
        if (const panel::Options options = panel::optionsOf(study.options, problems); !problems.hasErrors())
            results = panel::analyse(data,
                                     {study.table("properties"), study.table("rules"), study.table("weather"),
                                      study.table("prices"), study.table("climate")},
                                     options, problems);
    } else if (const nonresidential::Options options = nonresidential::optionsOf(study.options, problems);
               !problems.hasErrors()) {
        results = nonresidential::analyse(
            data,
            {study.table("rules"), study.table("weather"), study.table("prices"), study.table("climate")},
            options, problems);
    }
    return {results, problems.hasErrors() ? problems.tidied().list().front().message : QString()};
}

/// The study with results if it can have them, and what to say if they hold no levels.
std::pair<Study, QString> withResults(Study study) {
    const QString noLevels = Tr::tr("It gives no levels of use. Its page says why.");
    if (!study.results.empty())
        return {study, noLevels};
    if (!study.has() || std::ranges::any_of(study.sources, [&study](const StudySource& source) {
            return study.isLinked(source.table);
        }))
        return {study, Tr::tr("It has not been run. Open its page, or run %1 with --save.").arg(study.kind)};
    static const Memo<Study, StudyOutcome> outcomes;
    const std::shared_ptr<const StudyOutcome> outcome =
        outcomes.get(study, [&study] { return runEmbedded(study); });
    study.results = outcome->results;
    return {study, outcome->whyNone.isEmpty() ? noLevels : outcome->whyNone};
}

WeatherRatios ratiosIn(const Table& table, const QString& key) {
    const Field name(table, {key});
    const Field zone(table, {"zone"});
    const Field ratio(table, {"ratio"});
    WeatherRatios ratios;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (ratio.number(row) > 0)
            ratios[key == u"year" ? formatNumber(name.number(row)) : name.text(row)][zone.text(row)] =
                ratio.number(row);
    }
    return ratios;
}

SavedWeather savedWeatherOf(const Study& study) {
    return {ratiosIn(study.result("climate"), "member"), ratiosIn(study.result("weather_years"), "year")};
}

/// Reads a table's cells by their columns' names, each of which is looked for once.
class ResultCells {
public:
    ResultCells(const Study& study, const QString& name) : m_table(study.result(name)) {}

    qsizetype rows() const { return m_table.rowCount(); }
    double number(qsizetype row, const char* column) { return field(column).number(row); }
    QString text(qsizetype row, const char* column) { return field(column).text(row); }

private:
    const Field& field(const char* column) {
        return m_fields.try_emplace(column, m_table, QStringList{column}).first->second;
    }

    Table m_table;
    std::map<std::string_view, Field> m_fields;
};

} // namespace

SavedPanel savedPanelOf(const Study& study) {
    const auto [run, whyNone] = withResults(study);
    SavedPanel saved{.name = study.name, .whyNone = whyNone, .weather = savedWeatherOf(run)};
    ResultCells fits(run, "elasticities");
    for (qsizetype row = 0; row < fits.rows(); ++row) {
        const double error =
            fits.number(row, isBlank(fits.number(row, "rise")) ? "fall_error" : "rise_error");
        if (std::abs(fits.number(row, "persistence")) < 1)
            saved.segments[fits.text(row, "segment")] = {
                fits.number(row, "persistence"), fits.number(row, "price_rise"),
                fits.number(row, "price_fall"),  fits.number(row, "rise"),
                fits.number(row, "fall"),        isBlank(error) ? 0 : error,
                fits.number(row, "last_price")};
    }
    ResultCells levels(run, "levels");
    for (qsizetype row = 0; row < levels.rows(); ++row) {
        const PanelLevel level{levels.text(row, "zone"),
                               levels.text(row, "group"),
                               levels.text(row, "segment"),
                               levels.number(row, "properties"),
                               {levels.number(row, "q1"), levels.number(row, "q2"), levels.number(row, "q3"),
                                levels.number(row, "q4")}};
        if (level.properties > 0 && saved.segments.contains(level.segment) &&
            std::ranges::all_of(level.litres, [](double litres) { return litres > 0; }))
            saved.levels.push_back(level);
    }
    ResultCells segments(run, "segments");
    for (qsizetype row = 0; row < segments.rows(); ++row) {
        if (segments.number(row, "forecast_properties") == 0)
            saved.lostSegments << segments.text(row, "segment");
    }
    return saved;
}

SavedNonResidential savedNonResidentialOf(const Study& study) {
    const auto [run, whyNone] = withResults(study);
    SavedNonResidential saved{.whyNone = whyNone, .weather = savedWeatherOf(run)};
    ResultCells levels(run, "levels");
    for (qsizetype row = 0; row < levels.rows(); ++row) {
        const double count = levels.number(row, "properties");
        const double ratio = levels.number(row, "price_ratio");
        if (levels.number(row, "ml_d") >= 0)
            saved.levels.push_back({levels.text(row, "zone"), levels.text(row, "segment"),
                                    count > 0 ? count : blank, levels.number(row, "ml_d"),
                                    ratio > 0 ? ratio : 1});
        else
            saved.lostSeries << levels.text(row, "segment") + " (" + levels.text(row, "zone") + ')';
    }
    ResultCells bias(run, "bias");
    for (qsizetype row = 0; row < bias.rows(); ++row) {
        if (!isBlank(bias.number(row, "ml_d")))
            saved.bias[bias.text(row, "zone")] = bias.number(row, "ml_d");
    }
    return saved;
}

} // namespace tapcast
