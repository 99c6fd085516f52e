#include "app/cli/command.h"
#include "app/cli/reference.h"
#include "core/base/tr.h"
#include "core/project/settings.h"

#include <QRegularExpression>

namespace tapcast::cli {
namespace {

/// "7.58; existing 7.26", or "4.8 in 2029-30".
QString defaultsText(const SettingSpec& spec) {
    QStringList parts;
    for (const Setting& setting : spec.defaults)
        parts << (setting.where.cohort + ' ' + describeValue(setting, YearStyle::Financial)).trimmed();
    return parts.join("; ");
}

QString markdownText(QString text) {
    static const QRegularExpression marks(R"(([|*<\[\\]))");
    return text.replace(marks, R"(\\1)");
}

QString markdownRow(const QStringList& cells) {
    return "| " + cells.join(" | ") + " |\n";
}

QString markdownHead(const QStringList& titles) {
    return '\n' + markdownRow(titles) + markdownRow(QStringList(titles.size(), "---"));
}

QString markdownTitle(const QString& title, const QString& kind, const QString& about) {
    return "# " + title + "\n\n" + about + " This page is the output of `tapcast-cli reference " + kind +
           "`.\n";
}

QString allowedValues(const SettingSpec& spec) {
    QStringList parts;
    if (spec.kind == SettingKind::Number && !isBlank(spec.range.high - spec.range.low))
        parts << formatNumber(spec.range.low) + " to " + formatNumber(spec.range.high) +
                     (spec.dated ? ", by year" : "");
    else if (spec.kind != SettingKind::Choice)
        parts << (spec.kind == SettingKind::Name   ? "a " + spec.namesColumn + " of `" + spec.namesTable + '`'
                  : spec.kind == SettingKind::Year ? "a year"
                  : spec.kind == SettingKind::Years ? "years"
                                                    : "a number");
    for (const SettingWord& word : spec.words)
        parts << '`' + word.word + '`';
    return parts.join("; ");
}

} // namespace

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

QString commandsMarkdown() {
    QString text =
        markdownTitle("Command reference", "commands", "[Commands](../commands.md) says what they share.");
    for (const Command& command : commands()) {
        text += "\n## " + command.name + "\n\n`tapcast-cli " + command.name + ' ' + command.arguments +
                "`\n\n" + markdownText(command.summary) + "\n\n```sh\ntapcast-cli " + command.name + ' ' +
                command.example + "\n```\n";
        if (!command.options.isEmpty())
            text += markdownHead({"Option", "Does"});
        for (const QCommandLineOption& option : command.options)
            text += markdownRow(
                {'`' + usageOf(option).replace('|', "\\|") + '`', markdownText(option.description())});
    }
    return text;
}

QString settingsMarkdown() {
    QString text = markdownTitle(
        "Settings reference", "settings",
        "[Projects](../projects.md#settings) says how they are inherited. An added component has "
        "the same keys as a built-in one, and an overlay is any key that starts `overlay.`.");
    static const QStringList scopes = {"company", "zone", "zone and cohort"};
    const Catalogue catalogue({});
    QStringList groups;
    for (const SettingSpec* spec : catalogue.specs())
        groups << spec->group;
    groups.removeDuplicates();
    for (const QString& group : std::as_const(groups)) {
        text += "\n## " + group + '\n' +
                markdownHead({"Key", "Meaning", "Values", "Set by", "Default", "Source"});
        for (const SettingSpec* spec : catalogue.specs()) {
            if (spec->group == group)
                text += markdownRow(
                    {'`' + spec->key + '`',
                     markdownText(spec->label + (spec->unit.isEmpty() ? ". " : " (" + spec->unit + "). ") +
                                  spec->help)
                         .trimmed(),
                     allowedValues(*spec), scopes[static_cast<int>(spec->scope)],
                     defaultsText(*spec) +
                         (spec->distribution.isEmpty() ? "" : " `" + spec->distribution + '`'),
                     markdownText(spec->source)});
        }
    }
    return text;
}

QString schemaMarkdown() {
    QString text = markdownTitle(
        "Schema reference", "schema",
        "The tables of a project, with their types in SQL. [Projects](../projects.md#the-project-file) "
        "covers the file, [Studies](../studies.md#how-studies-are-stored) the studies' tables, and "
        "[Review](../review.md#what-is-stored) the published ones.");
    static const QStringList types = {"TEXT", "REAL", "TEXT, a year", "TEXT, a date", "TEXT, a time"};
    static const QStringList needs = {"yes", "the column", "no"};
    for (const TableSchema& schema : projectSchemas()) {
        text += "\n## " + schema.name + "\n\n" + markdownText(schema.help) +
                (schema.key.isEmpty() ? "" : " Key: " + schema.key.join(", ") + '.') + '\n' +
                markdownHead({"Column", "Type", "Needed", "Holds"});
        std::vector<ColumnSchema> columns = schema.columns;
        if (schema.extraColumn)
            columns.push_back(*schema.extraColumn);
        for (const ColumnSchema& column : columns)
            text += markdownRow(
                {schema.extraColumn && &column == &columns.back() ? "any other"
                                                                  : '`' + column.heading.name + '`',
                 types[static_cast<int>(column.heading.type)], needs[static_cast<int>(column.need)],
                 markdownText((column.heading.title.isEmpty() ? "" : column.heading.title + ". ") +
                              column.help)
                     .trimmed()});
    }
    return text;
}

} // namespace tapcast::cli
