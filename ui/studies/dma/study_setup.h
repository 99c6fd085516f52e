#pragma once

#include "core/store/dma_studies.h"
#include "ui/studies/dma/study_view.h"

namespace tapcast {

/// An editor for each option, beside a line for each side table to load, export or remove it.
QWidget* studySetup(StudyView& view, const std::vector<StudyOption>& options,
                    const std::vector<StudyInput>& inputs);

/// A side table that can be typed and pasted into, with a spare row at its end. Until the study has one of
/// that name, `starter` stands in for it.
QWidget* sideTableEditor(StudyView& view, const QString& name, const QString& accessibleName,
                         const std::function<Table()>& starter);

/// Puts `rows` into a side table of the user's decisions, as one undo step, in place of those that `replaces`
/// picks.
void reviseSideTable(StudyHost& host, const QString& action, const Table& rows,
                     const std::function<bool(const Table&, qsizetype row)>& replaces);

/// Buttons that write the study's patterns as a table, and for EPANET.
QLayout* patternExportButtons(StudyView& view);

} // namespace tapcast
