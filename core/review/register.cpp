#include "core/review/register.h"

#include "core/base/tr.h"
#include "core/project/catalogue/entries.h"
#include "core/project/cohorts.h"
#include "core/project/defaults.h"
#include "core/project/regression.h"
#include "core/project/scenarios.h"
#include "core/project/setting_rows.h"
#include "core/project/settings.h"
#include "core/project/uncertainty.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <set>

namespace tapcast {
namespace {

const QString noNoteMark = QStringLiteral("no_note");
const QString oldNoteMark = QStringLiteral("old_note");
const QString keptMark = QStringLiteral("kept_default");
const QString assumedMark = QStringLiteral("assumed_default");

QString remarkOn(const QString& mark) {
    const QHash<QString, QString> remarks = {{noNoteMark, Tr::tr("No note")},
                                             {oldNoteMark, Tr::tr("Changed since its note")},
                                             {keptMark, Tr::tr("Not this release's default")},
                                             {assumedMark, Tr::tr("Assumed default")}};
    return remarks.value(mark);
}

/// The settings, named as the history names them, whose value was changed after their note was written.
QSet<QString> changedSinceNoted(const Table& history) {
    static const QRegularExpression cell(R"(^settings: (.*?)(, \d{4}(-\d\d)?)?: (value|note)$)");
    QSet<QString> changed;
    for (qsizetype row = 0; row < history.rowCount(); ++row) {
        const QRegularExpressionMatch match = cell.match(history.column("item").text(row));
        if (match.captured(4) == u"note")
            changed.remove(match.captured(1));
        else if (match.hasMatch() && !history.column("old_value").isBlank(row))
            changed.insert(match.captured(1));
    }
    return changed;
}

/// The cohorts for which the forecast takes the setting's default; "" is for all.
QStringList cohortsOnDefault(const SettingSpec& spec, const Settings& settings, const Inputs& inputs) {
    QStringList cohorts;
    for (const Parameter& parameter : inputs.parameters) {
        if (parameter.key == spec.key && settings.value(spec.key, parameter.where).isDefault())
            cohorts << spec.defaultFor(parameter.where.cohort).where.cohort;
    }
    // These shape a forecast without being among its parameters.
    const bool isTrendScenario = spec.key.startsWith(trendScenarioPrefix);
    for (const ZoneInputs& zone : inputs.zones) {
        if ((!spec.takesDistribution() || (isTrendScenario && zone.regression)) &&
            settings.value(spec.key, {zone.name}).isDefault())
            cohorts << QString();
    }
    return cohorts;
}

class Registrar {
public:
    explicit Registrar(const Project& project) : m_project(project), m_catalogue(project) {}

    void addScenario(const QString& scenario) {
        const Settings settings(m_project, scenario);
        const Settings inherited(m_project, parentOf(m_project, scenario));
        std::set<const Setting*> listed;
        for (const SettingRow& row : settingRows(m_project)) {
            const SettingSpec* spec = m_catalogue.find(row.address.key);
            const Where& where = row.address.where;
            const Setting* own =
                spec && row.address.scenario == scenario ? settings.own(spec->key, where) : nullptr;
            if (!own || !listed.insert(own).second)
                continue;
            const QString value = own->cancels ? unsetWord : textOf(*own);
            const QString usual = textOf(spec->defaultFor(where.cohort));
            const bool departs =
                value != usual || !own->distribution.isEmpty() || inherited.given(spec->key, where);
            QStringList name = {scenario, spec->key, where.zone, where.cohort};
            name.removeAll({});
            const QString mark = own->note.isEmpty()                   ? noNoteMark
                                 : m_changed.contains(name.join(", ")) ? oldNoteMark
                                                                       : QString();
            add(scenario, *spec, where,
                {value, usual, describeSpread(*own, m_project.yearStyle()), own->note},
                departs ? mark : QString());
        }
    }

    void addKeptDefaults() {
        Project plain = m_project;
        plain.setTable(findSchema(tables::defaults)->emptyTable());
        const Catalogue release(plain);
        for (const QString& key : m_project.table(tables::defaults).column("key").distinct()) {
            const SettingSpec* spec = m_catalogue.find(key);
            if (!spec && findSchema(key))
                add({}, {.key = key, .label = findSchema(key)->title}, {}, {}, keptMark);
            for (const Setting& kept : spec ? spec->defaults : std::vector<Setting>())
                add({}, *spec, kept.where,
                    {textOf(kept), textOf(release.spec(key).defaultFor(kept.where.cohort)),
                     spec->distribution},
                    keptMark);
        }
    }

    void addAssumedDefaults(const std::vector<std::shared_ptr<const Forecast>>& forecasts) {
        QHash<QString, QStringList> used;
        for (const auto& forecast : forecasts) {
            const Settings settings(m_project, forecast ? forecast->inputs().scenario : QString());
            for (const SettingSpec* spec : m_catalogue.specs()) {
                if (forecast && spec->source == assumedSource())
                    used[spec->key] << cohortsOnDefault(*spec, settings, forecast->inputs());
            }
        }
        for (const SettingSpec* spec : m_catalogue.specs()) {
            for (const Setting& usual : spec->defaults) {
                if (used.value(spec->key).contains(usual.where.cohort))
                    add({}, *spec, usual.where, {textOf(usual), textOf(usual), spec->distribution},
                        assumedMark);
            }
        }
        if (!used.isEmpty() && m_project.table(tables::forecastErrors).isEmpty())
            add({}, {.key = tables::forecastErrors, .label = findSchema(tables::forecastErrors)->title}, {},
                {}, assumedMark);
    }

    const Table& table() const { return m_table; }

private:
    struct Entry {
        QString value;
        QString usual;
        QString distribution;
        QString note;
    };

    QString textOf(const Setting& setting) const { return describeValue(setting, m_project.yearStyle()); }

    void add(const QString& scenario, const SettingSpec& spec, const Where& where, const Entry& entry,
             const QString& mark) {
        m_table.appendRow({scenario, spec.key, spec.label, where.zone, where.cohort, entry.value, spec.unit,
                           entry.usual, entry.distribution, entry.note, mark, remarkOn(mark)});
    }

    const Project& m_project;
    Catalogue m_catalogue;
    QSet<QString> m_changed = changedSinceNoted(m_project.table(tables::history));
    Table m_table{"register",
                  {{"scenario"},
                   {"key"},
                   {"label"},
                   {"zone"},
                   {"cohort"},
                   {"value"},
                   {"unit"},
                   {"default"},
                   {"distribution"},
                   {"note"},
                   {"mark"},
                   {"remark"}}};
};

} // namespace

Table assumptionsRegister(const Project& project, const QStringList& scenarios,
                          const std::vector<std::shared_ptr<const Forecast>>& forecasts) {
    QStringList wanted;
    for (const QString& scenario : scenarios)
        wanted << ancestryOf(project, scenario);
    Registrar registrar(project);
    for (const QString& scenario : scenarioNames(project)) {
        if (wanted.contains(scenario))
            registrar.addScenario(scenario);
    }
    registrar.addKeptDefaults();
    registrar.addAssumedDefaults(forecasts);
    return registrar.table();
}

Table readableRegister(const Table& rows) {
    Table table("register", {{"scenario", ColumnType::Text, Tr::tr("Scenario")},
                             {"setting", ColumnType::Text, Tr::tr("Setting")},
                             {"value", ColumnType::Text, Tr::tr("Value")},
                             {"default", ColumnType::Text, Tr::tr("Default")},
                             {"remark", ColumnType::Text, Tr::tr("Remark")},
                             {"note", ColumnType::Text, Tr::tr("Note")}});
    for (qsizetype row = 0; row < rows.rowCount(); ++row) {
        const auto cell = [&](const char* name) { return rows.column(name).text(row); };
        QStringList name = {cell("label"), cell("zone"),
                            cell("cohort").isEmpty() ? QString() : cohortLabel(cell("cohort"))};
        name.removeAll({});
        table.appendRow({cell("scenario"),
                         name.join(", ") + (cell("unit").isEmpty() ? "" : " (" + cell("unit") + ')'),
                         QString(cell("value") + ' ' + cell("distribution").replace(',', ", ")).simplified(),
                         cell("default"), cell("remark"), cell("note")});
    }
    return table;
}

QString registerSummary(const Table& rows) {
    const auto marked = [&rows](const QString& mark) {
        return rows.filtered([&](qsizetype row) { return rows.column("mark").text(row) == mark; }).rowCount();
    };
    return Tr::tr("Values set: %1, of which without a note: %2. Assumed defaults in use: %3.")
        .arg(marked({}) + marked(noNoteMark) + marked(oldNoteMark))
        .arg(marked(noNoteMark))
        .arg(marked(assumedMark));
}

} // namespace tapcast
