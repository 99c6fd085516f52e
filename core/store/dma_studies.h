#pragma once

#include "core/project/study.h"
#include "core/studies/flows/analysis.h"
#include "core/studies/profiling/analysis.h"

// Flows and area profiles as saved studies.

namespace tapcast {

/// A table that a study may have beside its data. The command's option for it has the same name.
struct StudyInput {
    QString name;
    QString kind; ///< What its file is read as; empty for a GeoJSON map.
    QString label;
    QString help;
};

/// Gives a side table, or one without columns.
using InputSource = std::function<Table(const StudyInput&)>;

/// What `source` gives for the input of that name, under that name.
Table inputNamed(const QString& name, const std::vector<StudyInput>& inputs, const InputSource& source);
/// The study's own tables, embedded or linked. It refers to both arguments.
InputSource savedInputs(const Study& study, Problems& problems);

/// Writes a table of dma, scenario and multiplier as EPANET patterns. False, with an error, if it has none.
bool writeEpanetPatterns(const Table& patterns, const QString& path, Problems& problems);

namespace flows {

inline const QString studyKind = QStringLiteral("flows");

const std::vector<StudyInput>& studyInputs();
SideTables sideTablesFrom(const InputSource& source);
/// With the options and side tables that `study` has.
Summary analyseStudy(const Study& study, const Table& data, const Progress* progress = nullptr,
                     const QString& onlyDma = {});
/// Every table but those with a row for each reading. None if no DMA was analysed.
std::vector<Table> savedResults(const Summary& summary);

} // namespace flows

namespace profiling {

inline const QString studyKind = QStringLiteral("profile");

const std::vector<StudyInput>& studyInputs();
SideTables sideTablesFrom(const InputSource& source);
Summary analyseStudy(const Study& study, const Table& data);
/// The census units' outlines as a table, named by the property that best matches the census.
Table readUnits(const QString& path, const Table& census, Problems& problems);
/// Gives `study` the consumption variables and patterns that a flows study found.
void takeFlowResults(Study& study, const Study& flowStudy);

} // namespace profiling
} // namespace tapcast
