#include "core/store/dma_studies.h"

#include "core/base/tr.h"
#include "core/io/geojson.h"
#include "core/io/table_reader.h"
#include "core/io/write/save_file.h"
#include "core/store/study_data.h"
#include "core/studies/flows/epanet.h"
#include "core/studies/flows/tables.h"

#include <QIODevice>

#include <algorithm>

namespace tapcast {

Table inputNamed(const QString& name, const std::vector<StudyInput>& inputs, const InputSource& source) {
    Table table = source(*std::ranges::find(inputs, name, &StudyInput::name));
    table.setName(name);
    return table;
}

InputSource savedInputs(const Study& study, Problems& problems) {
    return [&](const StudyInput& input) {
        const StudyData data = study.has(input.name) ? fetchData(study, {}, input.name) : StudyData();
        problems.add(data.problems);
        return data.table;
    };
}

bool writeEpanetPatterns(const Table& patterns, const QString& path, Problems& problems) {
    const QByteArray text = flows::epanetPatterns(patterns, problems);
    if (text.isEmpty()) {
        problems.error({.file = path}, Tr::tr("There is no pattern to write."),
                       Tr::tr("A pattern needs clean readings for every time of day."));
        return false;
    }
    return io::saveFile(
        path, [&](QIODevice& device) { return device.write(text) == text.size(); }, problems);
}

const std::vector<StudyInput>& flows::studyInputs() {
    static const std::vector<StudyInput> inputs = {
        {"holidays", kinds::holidays, Tr::tr("Holidays"), Tr::tr("Dates to treat as Sundays.")},
        {"areas", kinds::data, Tr::tr("Area sizes"),
         Tr::tr("A table of dma and any of clients, connections and population.")},
        {"meters", kinds::data, Tr::tr("Meters"),
         Tr::tr("A table of dma, meter and sign (1 or -1), for DMAs that are a sum of meters.")},
        {"work-orders", kinds::data, Tr::tr("Work orders"),
         Tr::tr("A table of dma, start, end and description, to list beside the events.")},
        {"decisions", kinds::data, Tr::tr("Decisions"),
         Tr::tr("A table of dma, start and action (keep or remove), such as the events table, edited.")},
        {"seasons", kinds::data, Tr::tr("Seasons"),
         Tr::tr("A table of dma, month and season (winter, summer or neither) that overrules the trees.")},
        {"cuts", kinds::data, Tr::tr("Cuts"),
         Tr::tr("A table of dma and height: where to cut each tree of months.")}};
    return inputs;
}

flows::SideTables flows::sideTablesFrom(const InputSource& source) {
    const auto input = [&](const char* name) { return inputNamed(name, studyInputs(), source); };
    return {input("holidays"),  input("areas"),   input("meters"), input("work-orders"),
            input("decisions"), input("seasons"), input("cuts")};
}

flows::Summary flows::analyseStudy(const Study& study, const Table& data, const Progress* progress,
                                   const QString& onlyDma) {
    Problems problems;
    Options options = optionsOf(study.options, problems);
    options.onlyDma = onlyDma;
    const SideTables tables = sideTablesFrom(savedInputs(study, problems));
    return problems.hasErrors() ? Summary{.problems = problems} : analyse(data, tables, options, progress);
}

std::vector<Table> flows::savedResults(const Summary& summary) {
    std::vector<Table> tables;
    for (const QString& name : summary.dmas.empty() ? QStringList() : tableNames()) {
        if (!isPerReading(name))
            tables.push_back(resultTable(summary, name));
    }
    return tables;
}

const std::vector<StudyInput>& profiling::studyInputs() {
    static const std::vector<StudyInput> inputs = {
        {"consumption", kinds::data, Tr::tr("Consumption"),
         Tr::tr("A table of dma and the variables to predict, such as the flows command's variables.")},
        {"patterns", kinds::data, Tr::tr("Patterns"),
         Tr::tr("A table of dma and multiplier, such as the flows command's patterns.")},
        {"clients", kinds::data, Tr::tr("Clients"),
         Tr::tr("A table of connection, type and volume (m³ a year).")},
        {"client-types", kinds::data, Tr::tr("Client types"),
         Tr::tr("A table of type and category: domestic, commerce, collective or public.")},
        {"census", kinds::data, Tr::tr("Census"), Tr::tr("A table of unit and a column for each count.")},
        {"units", {}, Tr::tr("Census map"), Tr::tr("The census units' outlines, as GeoJSON.")},
        {"pipes", kinds::data, Tr::tr("Pipes"),
         Tr::tr("A table of dma, length (m), year, diameter (mm) and material.")},
        {"definitions", kinds::data, Tr::tr("Definitions"),
         Tr::tr("A table of index, kind, numerator, denominator and scale, in place of the presets.")}};
    return inputs;
}

profiling::SideTables profiling::sideTablesFrom(const InputSource& source) {
    const auto input = [&](const char* name) { return inputNamed(name, studyInputs(), source); };
    return {input("clients"), input("client-types"), input("census"),      input("units"),
            input("pipes"),   input("definitions"),  input("consumption"), input("patterns")};
}

profiling::Summary profiling::analyseStudy(const Study& study, const Table& data) {
    Problems problems;
    const Options options = optionsOf(study.options, problems);
    const SideTables tables = sideTablesFrom(savedInputs(study, problems));
    return problems.hasErrors() ? Summary{.problems = problems} : analyse(data, tables, options);
}

Table profiling::readUnits(const QString& path, const Table& census, Problems& problems) {
    const Field unit = censusUnitField(census);
    GeoJsonOptions options;
    for (qsizetype row = 0; row < census.rowCount(); ++row)
        options.wanted << unit.text(row);
    return shapesTable(readGeoJson(path, options, problems), "units");
}

void profiling::takeFlowResults(Study& study, const Study& flowStudy) {
    for (const auto& [from, to] :
         {std::pair("variables", "consumption"), std::pair("patterns", "patterns")}) {
        Table table = flowStudy.result(from);
        table.setName(to);
        study.removeTable(to);
        study.setTable(table);
    }
}

} // namespace tapcast
