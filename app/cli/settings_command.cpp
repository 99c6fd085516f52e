#include "app/cli/output.h"
#include "app/cli/read_options.h"
#include "core/base/tr.h"
#include "core/project/catalogue.h"
#include "core/store/project_store.h"

namespace tapcast::cli {
namespace {

/// "7.58; existing 7.26", or "4.8 in 2029-30".
QString defaultsText(const SettingSpec& spec) {
    QStringList parts;
    for (const Setting& setting : spec.defaults) {
        for (const SettingValue& value : setting.values) {
            const QString text =
                value.year ? Tr::tr("%1 in %2").arg(value.text, formatYear(*value.year)) : value.text;
            parts << (setting.where.cohort + ' ' + text).trimmed();
        }
    }
    return parts.join("; ");
}

Table catalogueTable(const Catalogue& catalogue) {
    static const QStringList kinds = {"number", "year", "years", "choice", "name"};
    static const QStringList scopes = {"company", "zone", "cohort"};
    Table table("settings", {{"key"},
                             {"label"},
                             {"unit"},
                             {"kind"},
                             {"scope"},
                             {"default"},
                             {"minimum", ColumnType::Number},
                             {"maximum", ColumnType::Number},
                             {"words"},
                             {"distribution"},
                             {"source"},
                             {"help"}});
    for (const SettingSpec* spec : catalogue.specs()) {
        QStringList words;
        for (const SettingWord& word : spec->words)
            words << word.word;
        table.appendRow({spec->key, spec->label, spec->unit,
                         spec->dated ? QString("series") : kinds[static_cast<int>(spec->kind)],
                         scopes[static_cast<int>(spec->scope)], defaultsText(*spec), spec->range.low,
                         spec->range.high, words.join(' '), spec->distribution, spec->source, spec->help});
    }
    return table;
}

ExitStatus runSettings(Invocation& invocation) {
    const QStringList arguments = invocation.arguments();
    const std::optional<Project> project =
        arguments.isEmpty()
            ? Project()
            : openProject(arguments.front(), invocation.problems, projectReadOptions(invocation));
    return project ? deliver(invocation, {catalogueTable(Catalogue(*project))}) : BadData;
}

const Registration settingsCommand([] {
    return Command{
        "settings",
        "[PROJECT]",
        Tr::tr(
            "List every setting's key, unit, range, default and source; with a project, its added ones too."),
        "--out settings.xlsx",
        {outOption()},
        runSettings};
});

} // namespace
} // namespace tapcast::cli
