#include "core/base/tr.h"
#include "core/store/dma_studies.h"
#include "core/store/examples/study_examples.h"
#include "core/studies/profiling/synthetic.h"
#include "core/studies/profiling/tables.h"

namespace tapcast {
namespace {

Table exampleAreaSizes(const std::vector<flows::SyntheticArea>& areas) {
    Table sizes("areas", {{"dma"},
                          {"clients", ColumnType::Number},
                          {"connections", ColumnType::Number},
                          {"population", ColumnType::Number}});
    for (const flows::SyntheticArea& area : areas)
        sizes.appendRow(
            {area.name, 1.0 * area.clients, 1.0 * area.connections(), std::round(2.4 * area.clients)});
    return sizes;
}

Table exampleWorkOrders(const std::vector<flows::SyntheticArea>& areas,
                        const std::vector<flows::Planted>& planted) {
    Table orders("work-orders", {{"dma"}, {"start", ColumnType::Time}, {"description"}});
    for (const flows::Planted& fault : planted) {
        if (fault.kind == flows::Planting::Burst)
            orders.appendRow({areas[fault.area].name, static_cast<double>(fault.end - flows::hour),
                              Tr::tr("Burst main repaired")});
    }
    return orders;
}

Study exampleFlowStudy(const std::vector<flows::SyntheticArea>& metered) {
    const flows::SyntheticFlows loggers = flows::syntheticFlows(metered, {.step = flows::hour, .faults = 2});
    Study study{Tr::tr("Synthetic loggers"),
                flows::studyKind,
                {},
                {loggers.table, exampleAreaSizes(metered), exampleWorkOrders(metered, loggers.planted)}};
    study.results = flows::savedResults(flows::analyseStudy(study, loggers.table));
    return study;
}

Study exampleProfileStudy(const std::vector<flows::SyntheticArea>& areas, const Study& flowStudy) {
    const profiling::SyntheticTown town = profiling::syntheticTown(areas);
    Study study{Tr::tr("Synthetic town"),
                profiling::studyKind,
                {{"factors", "2"}, {"scenario", "WW"}},
                {town.connections, town.tables.clients, town.tables.census, town.tables.units,
                 town.tables.pipes, town.tables.definitions}};
    profiling::takeFlowResults(study, flowStudy);
    study.results = profiling::resultTables(profiling::analyseStudy(study, town.connections));
    return study;
}

Project districtsExample() {
    const std::vector<flows::SyntheticArea> areas = flows::syntheticAreas(30);
    const Study flowStudy = exampleFlowStudy({areas.begin(), areas.begin() + 18});
    return companyWith({flowStudy, exampleProfileStudy(areas, flowStudy)});
}

} // namespace

std::vector<Example> flowExamples() {
    return {
        {"districts", Tr::tr("District flows (synthetic)"),
         Tr::tr("A year of made-up loggers in 18 districts, and estimates for 12 more that have no meter."),
         districtsExample}};
}

} // namespace tapcast
