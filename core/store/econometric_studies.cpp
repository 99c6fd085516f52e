#include "core/store/econometric_studies.h"

#include "core/base/tr.h"
#include "core/io/table_reader.h"

namespace tapcast {
namespace {

std::vector<StudyInput> withSurroundings(std::vector<StudyInput> inputs) {
    inputs.insert(
        inputs.end(),
        {{"rules", kinds::data, Tr::tr("Segment rules"),
          Tr::tr("A table of segment and a column for each attribute that is tested.")},
         {"weather", tables::weather, Tr::tr("Weather"),
          Tr::tr(
              "A table of date and any of station, tmax, rain and evaporation: 30 years, if you have them.")},
         {"prices", kinds::data, Tr::tr("Prices"),
          Tr::tr("A table of date and price: the real price of a unit of water from that date on.")},
         {"climate", kinds::data, Tr::tr("Climate projections"),
          Tr::tr("The weather's columns, and member: the projection's name.")}});
    return inputs;
}

} // namespace

const std::vector<StudyInput>& panel::studyInputs() {
    static const std::vector<StudyInput> inputs = withSurroundings(
        {{"properties", kinds::data, Tr::tr("Properties"),
          Tr::tr("A table of property and any of zone, station, group and what the rules test.")}});
    return inputs;
}

panel::SideTables panel::sideTablesFrom(const InputSource& source) {
    const auto input = [&](const char* name) { return inputNamed(name, studyInputs(), source); };
    return {input("properties"), input("rules"), input("weather"), input("prices"), input("climate")};
}

std::vector<Table> panel::analyseStudy(const Study& study, const Table& data, Problems& problems,
                                       const Progress* progress, int threads) {
    Problems found;
    Options options = optionsOf(study.options, found);
    options.gmm.progress = progress;
    options.gmm.threads = threads;
    const SideTables tables = sideTablesFrom(savedInputs(study, found));
    std::vector<Table> results =
        found.hasErrors() ? std::vector<Table>() : analyse(data, tables, options, found);
    problems.add(found);
    return results;
}

const std::vector<StudyInput>& nonresidential::studyInputs() {
    static const std::vector<StudyInput> inputs = withSurroundings({});
    return inputs;
}

nonresidential::SideTables nonresidential::sideTablesFrom(const InputSource& source) {
    const auto input = [&](const char* name) { return inputNamed(name, studyInputs(), source); };
    return {input("rules"), input("weather"), input("prices"), input("climate")};
}

std::vector<Table> nonresidential::analyseStudy(const Study& study, const Table& data, Problems& problems) {
    Problems found;
    const Options options = optionsOf(study.options, found);
    const SideTables tables = sideTablesFrom(savedInputs(study, found));
    std::vector<Table> results =
        found.hasErrors() ? std::vector<Table>() : analyse(data, tables, options, found);
    problems.add(found);
    return results;
}

} // namespace tapcast
