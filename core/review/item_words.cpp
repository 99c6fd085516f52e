#include "core/review/item_words.h"

#include "core/base/tr.h"
#include "core/forecast/planning.h"
#include "core/project/cohorts.h"
#include "core/project/defaults.h"
#include "core/project/review_tables.h"
#include "core/review/figures.h"

namespace tapcast {
namespace {

/// The tables of a publication, and the items that belong to no table.
QString publishedTitle(const QString& name) {
    const QHash<QString, QString> titles = {{"fingerprint", Tr::tr("Fingerprint of the inputs")},
                                            {"published_inputs", Tr::tr("Stored list of inputs")},
                                            {"results_sha256", Tr::tr("Stored results")},
                                            {"published", Tr::tr("Publication")},
                                            {"sampling", Tr::tr("Draws and seeds")},
                                            {"forecast", Tr::tr("Forecast")},
                                            {"fans", Tr::tr("Fans")},
                                            {"balance", Tr::tr("Water balance")},
                                            {"studies", Tr::tr("Study")},
                                            {"total", Tr::tr("In all")}};
    return titles.value(name, name);
}

QString keyInWords(const QString& word, const Catalogue& catalogue) {
    if (const SettingSpec* spec = catalogue.find(word))
        return spec->label;
    if (const Figure* figure = findFigure(word))
        return figure->label;
    for (const Planning planning : plannings) {
        if (word == planningName(planning))
            return planningLabel(planning);
    }
    return cohortLabel(word);
}

} // namespace

QString itemInWords(const QString& item, const Catalogue& catalogue) {
    QStringList parts = item.split(": ");
    const QString name = parts.front();
    const TableSchema* schema = findSchema(name);
    const SettingSpec* spec = schema || parts.size() > 1 ? nullptr : catalogue.find(name);
    parts.front() = schema ? schema->title : spec ? spec->label : publishedTitle(name);
    // What follows a study's name is its own.
    if (parts.size() < 2 || parts.front() == name || name == u"studies")
        return parts.join(" › ");

    QStringList keys = parts[1].split(", ");
    // A scenario or a zone comes first, and is the user's word whatever it looks like.
    for (QString& key : keys) {
        if (&key != &keys.front() || name == tables::defaults)
            key = keyInWords(key, catalogue);
    }
    parts[1] = keys.join(", ");
    if (name == tables::settings && keys.size() > 1) {
        const QString label = keys.takeAt(1);
        parts[1] = label + " (" + keys.join(", ") + ')';
    }
    if (parts.size() > 2) {
        const ColumnSchema* column = schema ? schema->column(parts.back()) : nullptr;
        parts.back() = column && column->heading.name == parts.back() ? column->heading.label()
                                                                      : keyInWords(parts.back(), catalogue);
    }
    if (name == tables::settings && item.endsWith(": value"))
        return parts.mid(1, parts.size() - 2).join(" › ");
    return parts.join(" › ");
}

Table itemsInWords(Table table, const Project& project) {
    const Catalogue catalogue(project);
    const int index = table.indexOf("item");
    if (index < 0)
        return table;
    const Column items = table.column(index);
    QHash<int, QString> words;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        QString& known = words[items.code(row)];
        if (known.isEmpty())
            known = itemInWords(items.text(row), catalogue);
        table.set(row, index, known);
        // A setting without a row of its own still has a value.
        if (!items.text(row).startsWith("settings: ") || !items.text(row).endsWith(": value"))
            continue;
        for (const char* name : {"published", "found", "old_value", "new_value"}) {
            if (const int side = table.indexOf(name); side >= 0 && table.column(side).isBlank(row))
                table.set(row, side, Tr::tr("(inherited)"));
        }
    }
    return table;
}

} // namespace tapcast
