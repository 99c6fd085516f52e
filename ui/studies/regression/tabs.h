#pragma once

#include "ui/studies/study_host.h"

// The tabs of the regression page.

namespace tapcast::regression {

QWidget* prepareTab(StudyHost& host);
QWidget* exploreTab(StudyHost& host);
QWidget* fitTab(StudyHost& host);
QWidget* diagnosticsTab(StudyHost& host);
QWidget* selectionTab(StudyHost& host);
QWidget* compareTab(StudyHost& host);
QWidget* validationTab(StudyHost& host);

/// One of several views, under a list that picks it.
QWidget* pickedView(const QString& name, const std::vector<std::pair<QString, QWidget*>>& views);

/// Loads, replaces or removes one of the study's further tables, and shows whether it has it.
QWidget* sideTableButton(StudyHost& host, const QString& table, const QString& title, const QString& help);

/// The names of the modelled table's columns, after `first`.
std::function<std::vector<SettingWord>()> columnChoices(const StudyHost& host, const SettingWord& first);

} // namespace tapcast::regression
