#pragma once

#include "core/studies/regression/formula/draft.h"
#include "ui/studies/study_host.h"

class QMenu;

namespace tapcast::regression {

FormulaDraft draftOf(const StudyHost& host);

/// All that can be set for one term: its form, partners, reference level, gaps and part in selection.
void fillTermMenu(QMenu& menu, StudyHost& host, const QString& term);

/// What has been set for it, in a few words.
QString remarkOn(const StudyHost& host, const FormulaDraft& draft, const QString& term);

} // namespace tapcast::regression
