#include "core/project/defaults.h"

#include "core/base/tr.h"
#include "core/project/catalogue.h"
#include "core/project/check_settings.h"
#include "core/project/uncertainty.h"

#include <algorithm>

namespace tapcast {
namespace {

QList<qsizetype> rowsOfKey(const Table& table, const QString& key) {
    const Column& keys = table.column("key");
    const int code = keys.codeOf(key);
    QList<qsizetype> rows;
    for (qsizetype row = 0; code > 0 && row < table.rowCount(); ++row) {
        if (keys.code(row) == code)
            rows << row;
    }
    return rows;
}

/// "1,0.005; 5,0.015". A note is left out, since it is in the user's language.
QString packedRows(const Table& table) {
    QStringList rows;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < table.columnCount() && column != table.indexOf("note"); ++column)
            cells << table.text(row, column);
        rows << cells.join(',');
    }
    return rows.join("; ");
}

Table releaseDefaults(Project project) {
    Table table = findSchema(tables::defaults)->emptyTable();
    project.setTable(table);
    const Catalogue catalogue(project);
    for (const SettingSpec* spec : catalogue.specs()) {
        for (const Setting& setting : spec->defaults.empty() ? std::vector<Setting>(1) : spec->defaults) {
            for (const SettingValue& value :
                 setting.values.empty() ? std::vector<SettingValue>(1) : setting.values)
                table.appendRow({spec->key, setting.where.cohort,
                                 value.year ? static_cast<double>(*value.year) : blank, value.text,
                                 spec->distribution});
        }
    }
    for (const Table* rows : {&defaultForecastErrors(), &defaultCorrelations()})
        table.appendRow({rows->name(), blank, blank, packedRows(*rows)});
    return table;
}

/// Each key's rows as one text, to compare by.
QHash<QString, QString> textByKey(const Table& table) {
    QHash<QString, QString> texts;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QString& text = texts[table.column("key").text(row)];
        for (const Column& column : table.columns())
            text += (column.isText() ? column.text(row) : formatNumber(column.number(row))) + '\n';
    }
    return texts;
}

} // namespace

Table allDefaults(const Project& project) {
    const Table& kept = project.table(tables::defaults);
    const QStringList keys = kept.column("key").distinct();
    const Table release = releaseDefaults(project);
    Table all =
        release.filtered([&](qsizetype row) { return !keys.contains(release.column("key").text(row)); });
    all.appendRows(kept);
    all.setYearStyle(project.yearStyle());
    return all;
}

void keepDefaults(Project& project, const Table& stored) {
    const Table rows = findSchema(tables::defaults)->conform(stored);
    const QHash<QString, QString> ours = textByKey(releaseDefaults(project));
    const QHash<QString, QString> theirs = textByKey(rows);
    project.setTable(rows.filtered([&](qsizetype row) {
        const QString& key = rows.column("key").text(row);
        return ours.value(key) != theirs.value(key);
    }));
}

std::optional<SettingSpec> withKeptDefault(SettingSpec spec, const Table& kept) {
    spec.defaults.assign(1, {});
    for (const qsizetype row : rowsOfKey(kept, spec.key)) {
        const Where where{.cohort = kept.column("cohort").text(row)};
        const double year = kept.column("year").number(row);
        const QString& text = kept.column("value").text(row);
        auto setting = std::ranges::find(spec.defaults, where, &Setting::where);
        if (setting == spec.defaults.end())
            setting = spec.defaults.insert(setting, {.where = where});
        spec.distribution = kept.column("distribution").text(row);
        if (text.isEmpty())
            continue;
        if (spec.dated == isBlank(year) || text == unsetWord)
            return std::nullopt;
        setting->values.push_back({text, spec.dated ? std::optional(static_cast<int>(year)) : std::nullopt});
        std::ranges::sort(setting->values, {}, &SettingValue::year);
    }
    const auto isOneValue = [](const Setting& setting) { return setting.values.size() == 1; };
    if (!spec.dated && !std::ranges::all_of(spec.defaults, isOneValue))
        return std::nullopt;
    spec.source = Tr::tr("kept in the project file");
    return spec;
}

std::optional<Table> assumedRows(const Project& project, const Table& builtIn) {
    const Table& kept = project.table(tables::defaults);
    const QList<qsizetype> rows = rowsOfKey(kept, builtIn.name());
    if (rows.isEmpty())
        return builtIn;
    Table table = builtIn.selected({});
    const int width = table.columnCount() - (table.indexOf("note") < 0 ? 0 : 1);
    for (const QString& line : kept.column("value").text(rows.front()).split(';', Qt::SkipEmptyParts)) {
        const QStringList texts = line.trimmed().split(',');
        std::vector<Cell> cells;
        for (int column = 0; column < width && texts.size() == width; ++column) {
            const std::optional<Cell> cell = parseCell(texts[column], table.column(column).type());
            if (cell && !texts[column].isEmpty())
                cells.push_back(*cell);
        }
        if (std::ssize(cells) != width)
            return std::nullopt;
        table.appendRow(cells);
    }
    return table;
}

void checkDefaults(const Project& project, Problems& problems) {
    const Table& kept = project.table(tables::defaults);
    if (kept.isEmpty())
        return;
    const QString remedy = Tr::tr("To take this release's, delete its rows from the defaults table.");
    const Catalogue catalogue(project);
    for (const QString& key : kept.column("key").distinct()) {
        const QList<qsizetype> rows = rowsOfKey(kept, key);
        bool sound = true;
        if (const SettingSpec* spec = catalogue.find(key)) {
            sound = withKeptDefault(*spec, kept) && std::ranges::none_of(rows, [&](qsizetype row) {
                        const QString& text = kept.column("value").text(row);
                        return !text.isEmpty() && objectionToValue(project, *spec, text);
                    });
        } else if (key == tables::forecastErrors || key == tables::correlations) {
            sound = assumedRows(project,
                                key == tables::correlations ? defaultCorrelations() : defaultForecastErrors())
                        .has_value();
        } else {
            continue;
        }
        if (sound)
            problems.note(kept.place(rows.front()),
                          Tr::tr("The project keeps a default for %1 that is not this release's.").arg(key),
                          remedy);
        else
            problems.error(
                kept.place(rows.front(), "value"),
                Tr::tr("The default that the project keeps for %1 is not one that it can have.").arg(key),
                remedy, kept.column("value").text(rows.front()));
    }
}

} // namespace tapcast
