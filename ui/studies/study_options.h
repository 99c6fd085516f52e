#pragma once

#include "core/project/setting_spec.h"
#include "ui/studies/study_host.h"

// Editors for a study's options. Each follows the host, makes one undo step for each change, and is greyed
// out while the study has no data. A default is not stored. Name each with fieldLabel() or labelled().

namespace tapcast {

using OptionChoices = std::function<std::vector<SettingWord>()>;

/// Applied on Enter or on leaving it. `placeholder` shows the default.
QWidget* textOption(StudyHost& host, const QString& name, const QString& placeholder = {});

/// Typed and shown in the user's locale; what is not a number from `lowest` to `highest` is refused.
/// `fallback` gives the default, which stands in grey.
QWidget* numberOption(StudyHost& host, const QString& name, const std::function<double()>& fallback,
                      double lowest = 0, double highest = 1e12);

/// The first choice is the default. They are asked for at each change, so they may follow the data.
QWidget* choiceOption(StudyHost& host, const QString& name, const OptionChoices& choices,
                      StudyHost::Effect effect = StudyHost::Effect::Recompute);
QWidget* choiceOption(StudyHost& host, const QString& name, const std::vector<SettingWord>& choices,
                      StudyHost::Effect effect = StudyHost::Effect::Recompute);

QWidget* switchOption(StudyHost& host, const QString& name, const QString& label);

/// `field` under its label, with `help` as its tooltip.
QLayout* labelled(const QString& label, QWidget* field, const QString& help = {});

} // namespace tapcast
