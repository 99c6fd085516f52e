#include "core/project/check_settings.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/project/catalogue.h"
#include "core/project/cohorts.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"

#include <QSet>

#include <algorithm>

namespace tapcast {
namespace {

QStringList wordsOf(const SettingSpec& spec) {
    QStringList words;
    for (const SettingWord& each : spec.words)
        words << each.word;
    return words;
}

QString orWords(const QString& remedy, const SettingSpec& spec) {
    return spec.words.empty() ? remedy : Tr::tr("%1 Or enter: %2.").arg(remedy, wordsOf(spec).join(", "));
}

QString rangeRemedy(const SettingSpec& spec) {
    const QString pattern = spec.whole ? Tr::tr("Enter a whole number from %1 to %2%3.")
                                       : Tr::tr("Enter a number from %1 to %2%3.");
    const QString unit = spec.unit.isEmpty() ? QString() : " (" + spec.unit + ')';
    return orWords(pattern.arg(formatNumber(spec.range.low), formatNumber(spec.range.high), unit), spec);
}

class RowChecker {
public:
    RowChecker(const Project& project, Problems& problems)
        : m_project(project), m_problems(problems), m_catalogue(project), m_rows(settingRows(project)),
          m_scenarios(scenarioNames(project)), m_zones(project.zones()),
          m_zoneSet(m_zones.begin(), m_zones.end()), m_cohorts(cohortsOf(project)) {}

    void checkAll() {
        for (const SettingRow& row : m_rows) {
            if (row.address.key.isEmpty())
                continue;
            checkNames(row);
            if (const SettingSpec* spec = m_catalogue.find(row.address.key)) {
                checkScope(row, *spec);
                checkValue(row, *spec);
                noteOverriddenDefaults(row, *spec);
                checkYearStart(row);
            } else {
                refuse(row, "key", Tr::tr("There is no setting \"%1\".").arg(row.address.key),
                       keyRemedy(row.address.key), row.address.key);
            }
        }
    }

private:
    Place placeOf(const SettingRow& row, const QString& column) const {
        Place place = m_project.table(tables::settings).place(row.index, column);
        place.key = row.address.key;
        return place;
    }

    void refuse(const SettingRow& row, const QString& column, const QString& message, const QString& remedy,
                const QString& value) {
        m_problems.error(placeOf(row, column), message, remedy, value);
    }

    QString keyRemedy(const QString& key) const {
        const QString likely = suggest(key, m_catalogue.keys());
        const bool ofComponent = key.startsWith("ovf.") || key.startsWith("trend.");
        return ofComponent
                   ? likely + ' ' + Tr::tr("A component of your own needs a row in the components table.")
                   : likely;
    }

    void checkNames(const SettingRow& row) {
        const QString& scenario = row.address.scenario;
        const QString& zone = row.address.where.zone;
        const QString& cohort = row.address.where.cohort;
        const QString orBlank = ' ' + Tr::tr("Leave it blank for all.");
        if (!scenario.isEmpty() && !m_scenarios.contains(scenario))
            refuse(row, "scenario", Tr::tr("There is no scenario \"%1\".").arg(scenario),
                   suggest(scenario, m_scenarios), scenario);
        if (!zone.isEmpty() && !m_zoneSet.contains(zone))
            refuse(row, "zone", Tr::tr("There is no zone \"%1\".").arg(zone),
                   suggest(zone, m_zones) + orBlank, zone);
        if (!cohort.isEmpty() && !m_cohorts.contains(cohort))
            refuse(row, "cohort", Tr::tr("There is no cohort \"%1\".").arg(cohort),
                   suggest(cohort, m_cohorts) + orBlank, cohort);
    }

    void checkScope(const SettingRow& row, const SettingSpec& spec) {
        const Where& where = row.address.where;
        if (!where.zone.isEmpty() && spec.scope == Scope::Company)
            refuse(row, "zone", Tr::tr("This setting is for the whole company."),
                   Tr::tr("Leave the zone out."), where.zone);
        if (!where.cohort.isEmpty() && spec.scope != Scope::Cohort)
            refuse(row, "cohort", Tr::tr("This setting cannot differ by cohort."),
                   Tr::tr("Leave the cohort out."), where.cohort);
        if (spec.key == "base_share" && !where.cohort.isEmpty() && where.cohort != "optant" &&
            where.cohort != "new")
            refuse(row, "cohort", Tr::tr("Only optants and new homes can have a base-year share."),
                   Tr::tr("Use one of: %1.").arg("optant, new"), where.cohort);
        if (row.year && !spec.dated)
            refuse(row, "year", Tr::tr("This setting is one value, not a dated series."),
                   Tr::tr("Leave the year out."), formatYear(*row.year));
        if (!row.year && spec.dated && !row.value.isEmpty() && row.value != unsetWord)
            refuse(row, "year", Tr::tr("This setting is a dated series, so each value needs a year."),
                   Tr::tr("Give the year in which it is reached."), {});
    }

    void checkValue(const SettingRow& row, const SettingSpec& spec) {
        if (row.saysNothing())
            refuse(row, "value", Tr::tr("This row has no value."), Tr::tr("Fill it in, or remove the row."),
                   {});
        if (!row.distribution.isEmpty() && !spec.takesDistribution())
            refuse(row, "distribution", Tr::tr("Only a setting that is a quantity can have a distribution."),
                   Tr::tr("Clear it, and compare scenarios instead."), row.distribution);
        const auto isOtherPoint = [&row](const SettingRow& other) {
            return other.isAt(row.address) && !other.value.isEmpty() && other.value != unsetWord;
        };
        if (row.value == unsetWord && spec.dated && std::ranges::any_of(m_rows, isOtherPoint))
            refuse(row, "value", Tr::tr("This series is both unset and given points."),
                   Tr::tr("Remove this row: a scenario's own points replace the inherited ones."), row.value);
        if (row.value.isEmpty())
            return;
        if (const std::optional<Problem> objection = objectionToValue(m_project, spec, row.value))
            refuse(row, "value", objection->message, objection->remedy, row.value);
    }

    /// Every scenario reads the same annual returns.
    void checkYearStart(const SettingRow& row) {
        const auto differs = [&](const QString& scenario) {
            return Settings(m_project, scenario).number(row.address.key) !=
                   Settings(m_project, row.address.scenario).number(row.address.key);
        };
        if (row.address.key == u"year_start_month" && !row.value.isEmpty() &&
            std::ranges::any_of(m_scenarios, differs))
            m_problems.warn(
                placeOf(row, "value"),
                Tr::tr(
                    "The scenarios start their years in different months, but share their annual returns."),
                Tr::tr("Set it once, in the scenario that the others descend from."), row.value);
    }

    void noteOverriddenDefaults(const SettingRow& row, const SettingSpec& spec) {
        if (!row.address.where.cohort.isEmpty() || row.value.isEmpty() || row.value == unsetWord)
            return;
        QStringList overridden;
        for (const Setting& own : spec.defaults) {
            const Where where{row.address.where.zone, own.where.cohort};
            const auto restores = [&](const SettingRow& other) {
                return other.address.scenario == row.address.scenario && other.address.key == spec.key &&
                       !other.address.where.cohort.isEmpty() && other.address.where.covers(where) &&
                       !other.value.isEmpty();
            };
            if (!where.cohort.isEmpty() && std::ranges::none_of(m_rows, restores))
                overridden << where.cohort + ' ' + own.text();
        }
        if (!overridden.isEmpty())
            m_problems.warn(placeOf(row, "value"),
                            Tr::tr("This value is for all cohorts, so it overrides their own defaults (%1).")
                                .arg(overridden.join(", ")),
                            Tr::tr("Name a cohort to change only that one."), row.value);
    }

    const Project& m_project;
    Problems& m_problems;
    Catalogue m_catalogue;
    std::vector<SettingRow> m_rows;
    QStringList m_scenarios;
    QStringList m_zones;
    QSet<QString> m_zoneSet;
    QStringList m_cohorts;
};

} // namespace

void checkSettings(const Project& project, Problems& problems) {
    RowChecker(project, problems).checkAll();
}

std::optional<Problem> objectionToValue(const Project& project, const SettingSpec& spec,
                                        const QString& text) {
    if (text == unsetWord || spec.isWord(text))
        return std::nullopt;
    const auto unless = [&text](bool sound, const QString& message, const QString& remedy) {
        return sound ? std::nullopt
                     : std::optional(Problem{Severity::Error, {}, message.arg(text), remedy, text});
    };
    switch (spec.kind) {
    case SettingKind::Year:
        return unless(parseYear(text).has_value(), Tr::tr("\"%1\" is not a year."),
                      orWords(Tr::tr("Write it like 2021-22."), spec));
    case SettingKind::Years:
        return unless(parseYears(text).has_value(), Tr::tr("\"%1\" is not a list of years."),
                      orWords(Tr::tr("Write it like 2018-19 2022-23."), spec));
    case SettingKind::Choice:
        return unless(false, Tr::tr("\"%1\" is not one of the choices."),
                      Tr::tr("Use one of: %1.").arg(wordsOf(spec).join(", ")));
    case SettingKind::Name: {
        const QStringList names = project.table(spec.namesTable).column(spec.namesColumn).distinct();
        return unless(names.contains(text), Tr::tr("The %1 table has no \"%2\".").arg(spec.namesTable),
                      suggest(text, names));
    }
    case SettingKind::Number:
        break;
    }
    const std::optional<double> number = parseNumber(text);
    if (!number)
        return unless(false, Tr::tr("\"%1\" is not a number."), rangeRemedy(spec));
    if (spec.range.holds(*number) && (!spec.whole || *number == std::round(*number)))
        return std::nullopt;
    return unless(false, Tr::tr("%1 is out of range."), rangeRemedy(spec));
}

} // namespace tapcast
