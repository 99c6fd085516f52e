#include "ui/models/setting_text.h"

#include "core/base/tr.h"
#include "core/project/check_settings.h"
#include "ui/display.h"

namespace tapcast {

SettingAddress editedAddress(Workspace& workspace, const SettingSpec& spec, const QString& cohort) {
    return {workspace.document().scenario(),
            spec.key,
            {spec.scope == Scope::Company ? QString() : workspace.editedZone(),
             spec.scope == Scope::Cohort ? cohort : QString()}};
}

QString typedSetting(const QString& text, const Project& project, const SettingSpec& spec,
                     Problems& problems) {
    QString value = text.trimmed();
    if (spec.kind == SettingKind::Number) {
        if (const std::optional<double> number = typedNumber(value, spec.range.high <= 2))
            value = formatNumber(*number);
    }
    if (std::optional<Problem> objection = objectionToValue(project, spec, value)) {
        objection->place.key = spec.key;
        problems.add(*objection);
    }
    return value;
}

QString editableSetting(const SettingSpec& spec, const QString& text) {
    const std::optional<double> number = spec.kind == SettingKind::Number ? parseNumber(text) : std::nullopt;
    return number ? editableNumber(*number) : text;
}

QString displaySetting(const SettingSpec& spec, const Setting& setting, YearStyle yearStyle) {
    QStringList parts;
    for (const SettingValue& value : setting.values) {
        const QString text = spec.labelOf(editableSetting(spec, value.text));
        parts << (value.year ? Tr::tr("%1 in %2").arg(text, formatYear(*value.year, yearStyle)) : text);
    }
    return parts.isEmpty() ? Tr::tr("None") : parts.join("; ");
}

QString provenance(const Settings& settings, const SettingSpec& spec, const Where& where) {
    const Setting* given = settings.given(spec.key, where);
    const Setting& setting = given ? *given : settings.value(spec.key, where);
    QString origin = describeOrigin(setting, settings.scenario());
    origin[0] = origin[0].toUpper();
    if (given && setting.where != where)
        origin += setting.where.zone != where.zone ? Tr::tr(", for all zones") : Tr::tr(", for all cohorts");
    const Setting* own = settings.own(spec.key, where);
    const QString note = own && !own->note.isEmpty() ? own->note : given ? setting.note : spec.source;
    return note.isEmpty() ? origin : origin + " · " + note;
}

QString workedOutInstead(Workspace& workspace, const SettingSpec& spec, const Where& where) {
    const Settings& settings = workspace.document().settings();
    const auto& forecast = workspace.results().forecast;
    const double shown = settings.number(spec.key, where);
    if (!forecast || isBlank(shown) || settings.given(spec.key, where) ||
        workspace.results().project != workspace.project())
        return {};
    for (const Factor& factor : forecast->inputs().factors) {
        if (factor.key == spec.key && factor.value != shown && where.covers({factor.zone}) &&
            !settings.given(spec.key, {factor.zone}))
            return Tr::tr("Not used in %1, which has %2: %3")
                .arg(factor.zone, displayNumber(factor.value, 4), factor.origin);
    }
    return {};
}

QString exceptionsTo(const Project& project, const Settings& settings, const SettingSpec& spec,
                     const Where& where) {
    QStringList parts;
    for (const QString& cohort :
         spec.scope == Scope::Cohort && where.cohort.isEmpty() ? cohortsOf(project) : QStringList()) {
        const Setting& setting = settings.value(spec.key, {where.zone, cohort});
        if (!setting.where.cohort.isEmpty())
            parts << cohortLabel(cohort).toLower() + ' ' + displaySetting(spec, setting, project.yearStyle());
    }
    constexpr qsizetype mostZones = 4;
    qsizetype zones = 0;
    for (const QString& zone : spec.scope != Scope::Company && where.zone.isEmpty()
                                   ? settings.zonesSingledOut(spec.key)
                                   : QStringList()) {
        const Setting& setting = settings.value(spec.key, {zone, where.cohort});
        if (!setting.where.zone.isEmpty() && ++zones <= mostZones)
            parts << zone + ' ' + displaySetting(spec, setting, project.yearStyle());
    }
    if (zones > mostZones)
        parts << Tr::tr("%1 more zones").arg(zones - mostZones);
    return parts.join(", ");
}

} // namespace tapcast
