#include "core/base/tr.h"
#include "core/forecast/tables/forecast_tables.h"
#include "core/project/history.h"
#include "core/project/settings.h"
#include "core/review/figures.h"
#include "core/review/fingerprint.h"
#include "core/review/publication.h"
#include "core/review/register.h"
#include "core/review/report_sections.h"
#include "core/review/verify.h"

#include <QCoreApplication>

#include <algorithm>

namespace tapcast {
namespace {

Table wordTable(const QString& name, const QStringList& titles) {
    Table table(name, {});
    for (const QString& title : titles)
        table.addColumn(Column({title}));
    return table;
}

QString readableTime(const QString& iso) {
    return iso.left(16).replace('T', ' ') + " UTC";
}

/// The choices that shape this forecast, and any other that has been made.
QStringList methodKeys(const Settings& settings, const Inputs& inputs) {
    QStringList keys = {"model",       "growth",       "rebase", "metering", "optant_calibration",
                        "trend.until", "climate.year", "options"};
    if (std::ranges::any_of(inputs.zones, [](const ZoneInputs& zone) { return zone.regression.has_value(); }))
        keys << "coefficients"
             << "meter_coefficient";
    if (!inputs.target.pcc.empty())
        keys << "target_pcc"
             << "target_planning";
    for (const SettingSpec* spec : settings.catalogue().specs()) {
        const auto isGiven = [&](const ZoneInputs& zone) {
            return settings.given(spec->key, {zone.name}) != nullptr;
        };
        if (spec->kind == SettingKind::Choice && std::ranges::any_of(inputs.zones, isGiven))
            keys << spec->key;
    }
    keys.removeDuplicates();
    return keys;
}

QString choiceInWords(const Project& project, const SettingSpec& spec, const Setting& setting) {
    const bool takesFirst = setting.text() == autoWord && (spec.key == u"growth" || spec.key == u"metering");
    return takesFirst
               ? project.table(spec.namesTable).column(spec.namesColumn).distinct().value(0, Tr::tr("None"))
               : spec.labelOf(describeValue(setting, project.yearStyle()));
}

/// What the usual account leaves out.
QStringList methodRemarks(const Forecast& forecast) {
    QStringList remarks;
    if (std::ranges::any_of(forecast.inputs().zones,
                            [](const ZoneInputs& zone) { return zone.panel.has_value(); }))
        remarks << Tr::tr("Zones on the panel model are not split: unmeasured homes stay as in the base "
                          "year, and measured homes "
                          "use what a model of their meter reads gives.");
    if (hasWholeSystem(forecast))
        remarks << Tr::tr("Non-household use, losses and the other lines of the water balance are added to "
                          "give distribution input.");
    return remarks;
}

} // namespace

Standing standingOf(const Project& project) {
    const std::optional<Publication> publication = publicationOf(project);
    if (!publication)
        return {fingerprintOf(inputListing(project)), Tr::tr("Draft: this project has not been published.")};
    if (const std::vector<Mismatch> changes = changedInputs(project); !changes.empty())
        return {fingerprintOf(inputListing(project)),
                Tr::tr("Draft: the inputs have changed since they were published at %1.")
                    .arg(readableTime(publication->time))};
    return {publication->fingerprint, QString(Tr::tr("The inputs are those that %1 published at %2.")
                                                  .arg(publication->user, readableTime(publication->time)) +
                                              ' ' + publication->note)
                                          .trimmed()};
}

ReportSection methodSection(const Project& project, const Forecast& forecast) {
    const Inputs& inputs = forecast.inputs();
    const Settings settings(project, inputs.scenario);
    Table table =
        wordTable(Tr::tr("Method"), {Tr::tr("Choice"), Tr::tr("Value"), Tr::tr("Zones"), Tr::tr("Origin")});
    for (const QString& key : methodKeys(settings, inputs)) {
        const SettingSpec& spec = settings.catalogue().spec(key);
        std::vector<std::pair<const Setting*, QStringList>> groups;
        for (const ZoneInputs& zone : inputs.zones) {
            const Setting* setting = &settings.value(key, {zone.name});
            auto group = std::ranges::find(groups, setting, &decltype(groups)::value_type::first);
            if (group == groups.end())
                group = groups.insert(group, {setting, {}});
            group->second << zone.name;
        }
        for (const auto& [setting, zones] : groups)
            table.appendRow({spec.label + (spec.unit.isEmpty() ? "" : " (" + spec.unit + ')'),
                             choiceInWords(project, spec, *setting),
                             groups.size() == 1 ? Tr::tr("All") : zones.join(", "),
                             describeOrigin(*setting, inputs.scenario)});
    }
    return {
        "method",
        Tr::tr("Method"),
        QStringList{
            Tr::tr(
                "Each zone's growth forecast is joined to its annual return for %1, and its homes are split "
                "into "
                "metering cohorts. A household model gives the use of each home. Overlays, climate change, "
                "the "
                "planning factors, any target and any demand options are then applied in turn. Tapcast's "
                "manual "
                "gives the equations.")
                .arg(inputs.yearText(inputs.baseYear))} +
            methodRemarks(forecast),
        {{Tr::tr("Method choices"), table}}};
}

ReportSection checksSection(const Project& project, const Problems& problems) {
    Table sizes = wordTable(Tr::tr("Data"), {Tr::tr("Table")});
    sizes.addColumn(Column({Tr::tr("Rows"), ColumnType::Number, {}, 0}));
    for (const TableSchema& schema : projectSchemas()) {
        if (const qsizetype rows = project.table(schema.name).rowCount();
            schema.role == TableRole::Input && rows > 0)
            sizes.appendRow({schema.title, static_cast<double>(rows)});
    }
    for (const Study& study : project.studies())
        sizes.appendRow(
            {Tr::tr("Study \"%1\"").arg(study.name),
             study.isLinked() ? blank : static_cast<double>(study.table(studyDataName).rowCount())});
    Table found = wordTable(Tr::tr("Checks"), {Tr::tr("Severity"), Tr::tr("Place"), Tr::tr("Problem")});
    for (Problem problem : problems.tidied()) {
        // A report is sent on, and the author's folders are nobody else's business.
        problem.place.file = problem.place.file.section('/', -1);
        found.appendRow({describe(problem.severity), describe(problem.place), problem.message});
    }
    ReportSection section{
        "checks",
        Tr::tr("Data checks"),
        {Tr::tr("The tables were checked for gaps, repeats, unknown names and slips of unit, and the "
                "forecast for odd occupancies and calibration factors. Warnings: %1. Notes: %2.")
             .arg(problems.tidied().count(Severity::Warning))
             .arg(problems.tidied().count(Severity::Note))},
        {{Tr::tr("The data"), sizes}}};
    if (!found.isEmpty())
        section.tables.push_back({Tr::tr("What the checks found"), found});
    return section;
}

ReportSection assumptionsSection(const Project& project, const std::shared_ptr<const Forecast>& forecast) {
    const Table rows = assumptionsRegister(project, {forecast->inputs().scenario}, {forecast});
    Table table = readableRegister(rows);
    table.setName(Tr::tr("Assumptions"));
    return {"assumptions",
            Tr::tr("Assumptions"),
            {Tr::tr("Every setting that is not listed is at its default, whose source the settings reference "
                    "gives.") +
             ' ' + registerSummary(rows)},
            {{Tr::tr("Assumptions register"), table}}};
}

ReportSection factorsSection(const Project& project, const Forecast& forecast) {
    Table table = labelledFactorsTable(project, forecast);
    table.setName(Tr::tr("Factors"));
    return {"factors",
            Tr::tr("Factors"),
            {Tr::tr("These are multipliers and fractions, but for a regression's coefficients, which are in "
                    "l/home/day, "
                    "and a peak volume, which is in Ml/d.")},
            {{Tr::tr("Weather, peak, climate and calibration factors"), table}}};
}

ReportSection fingerprintSection(const Project& project, const Forecast& forecast, const Standing& standing) {
    Table table = wordTable(Tr::tr("Fingerprint"), {Tr::tr("Item"), Tr::tr("Value")});
    table.appendRow({Tr::tr("SHA-256 of the inputs"), standing.fingerprint});
    table.appendRow({Tr::tr("Engine version"), QCoreApplication::applicationVersion()});
    table.appendRow({Tr::tr("Sampler version"), QString::number(samplerVersion)});
    table.appendRow({Tr::tr("Seed"), QString::number(forecast.inputs().sampling.seed)});
    table.appendRow(
        {Tr::tr("Entries in the history"), QString::number(project.table(tables::history).rowCount())});
    table.appendRow({Tr::tr("Report written"), readableTime(timeNow())});
    return {
        "fingerprint",
        Tr::tr("Fingerprint"),
        {standing.sentence, Tr::tr("To check this report, open the project in Tapcast, choose Verify, and "
                                   "compare the fingerprints. "
                                   "That shows that the results follow from the inputs, not who made them.")},
        {{Tr::tr("What this report was made from"), table}}};
}

} // namespace tapcast
