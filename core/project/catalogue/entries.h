#pragma once

#include "core/base/tr.h"
#include "core/project/project.h"
#include "core/project/setting_spec.h"

namespace tapcast {

// The catalogue's entries, a file for each topic.
std::vector<SettingSpec> householdSettings();
std::vector<SettingSpec> factorSettings();
std::vector<SettingSpec> uncertaintySettings();
std::vector<SettingSpec> regressionSettings();
std::vector<SettingSpec> systemSettings();
std::vector<SettingSpec> componentSettings(const QString& component);
/// Those that depend on the project's regression studies and demographics.
std::vector<SettingSpec> coefficientSettings(const Project& project);
/// Those that choose among the project's panel and non-residential studies.
std::vector<SettingSpec> systemStudySettings(const Project& project);

/// The spread that a key has unless a scenario gives it another; empty for none.
QString defaultDistribution(const QString& key);

inline QString assumedSource() {
    return Tr::tr("assumed");
}

/// Where most defaults come from; `part` is a table or section of the report.
inline QString southStaffsSource(const QString& part) {
    return Tr::tr("South Staffs Water, WRMP24 household forecast, %1").arg(part);
}

/// Lists `specs` under one heading.
inline std::vector<SettingSpec> grouped(const QString& group, std::vector<SettingSpec> specs) {
    for (SettingSpec& spec : specs)
        spec.group = group;
    return specs;
}

inline std::vector<SettingSpec> joined(std::initializer_list<std::vector<SettingSpec>> groups) {
    std::vector<SettingSpec> all;
    for (const std::vector<SettingSpec>& group : groups)
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

} // namespace tapcast
