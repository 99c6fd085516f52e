#include "core/project/lab.h"

#include "core/project/cohorts.h"
#include "core/project/edit_settings.h"
#include "core/project/review_tables.h"
#include "core/project/setting_rows.h"

#include <algorithm>

namespace tapcast {
namespace {

void clearNarrowerValues(Project& project, const SettingAddress& address) {
    std::vector<SettingRow> rows = settingRows(project);
    std::erase_if(rows, [&address](const SettingRow& row) {
        return row.address.scenario == address.scenario && row.address.key == address.key &&
               !row.value.isEmpty() && row.address.where != address.where &&
               address.where.covers(row.address.where);
    });
    setSettingRows(project, rows);
}

} // namespace

Pin& Lab::pinAt(const Pin& place) {
    const auto found = std::ranges::find_if(pins, [&place](const Pin& pin) { return pin.isAt(place); });
    return found != pins.end() ? *found : pins.emplace_back(Pin{place.key, place.where, place.year});
}

void Lab::freeze() {
    for (Pin& pin : pins)
        pin.reference = pin.value;
}

void Lab::reset() {
    for (Pin& pin : pins)
        pin.value.clear();
}

void Lab::sweep(const Pin* place) {
    for (Pin& pin : pins)
        pin.sweep = place && pin.isAt(*place);
}

const Pin* Lab::swept() const {
    const auto found = std::ranges::find(pins, true, &Pin::sweep);
    return found == pins.end() ? nullptr : &*found;
}

QStringList labNames(const Project& project) {
    return project.table(tables::labs).column("lab").distinct();
}

Lab labOf(const Project& project, const QString& name) {
    const Table& table = project.table(tables::labs);
    Lab lab{name};
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const auto text = [&](const char* column) { return table.column(column).text(row); };
        const double year = table.column("year").number(row);
        if (text("lab") == name && !text("key").isEmpty())
            lab.pins.push_back({text("key"),
                                {text("zone"), text("cohort")},
                                isBlank(year) ? std::nullopt : std::optional(static_cast<int>(year)),
                                text("value"),
                                text("reference"),
                                table.column("sweep").number(row) == 1});
    }
    return lab;
}

void setLab(Project& project, const Lab& lab) {
    QStringList names = labNames(project) << lab.name;
    names.removeDuplicates();
    Table table = findSchema(tables::labs)->emptyTable();
    for (const QString& name : std::as_const(names)) {
        for (const Pin& pin : (name == lab.name ? lab : labOf(project, name)).pins)
            table.appendRow({name, pin.key, pin.where.zone, pin.where.cohort,
                             pin.year ? static_cast<double>(*pin.year) : blank, pin.value, pin.reference,
                             pin.sweep ? 1 : blank});
    }
    project.setTable(table);
}

Project withPins(Project project, const QString& scenario, const std::vector<Pin>& pins,
                 QString Pin::*value) {
    // The widest go first, so that a pin for one zone is not cleared by one for all.
    std::vector<Pin> ordered = pins;
    std::ranges::stable_sort(ordered, {}, [](const Pin& pin) { return pin.where.rank(); });
    for (const Pin& pin : ordered) {
        if ((pin.*value).isEmpty())
            continue;
        const SettingAddress address{scenario, pin.key, pin.where};
        if (const Settings settings(project, scenario); pin.year && settings.catalogue().find(pin.key))
            setSeries(project, address, settings.value(pin.key, pin.where).values);
        clearNarrowerValues(project, address);
        setValue(project, address, pin.*value, pin.year);
    }
    return project;
}

QString pinLabel(const Pin& pin, const Catalogue& catalogue, YearStyle style) {
    const SettingSpec* spec = catalogue.find(pin.key);
    QStringList parts = {spec ? spec->label : pin.key, pin.where.zone,
                         pin.where.cohort.isEmpty() ? QString() : cohortLabel(pin.where.cohort).toLower(),
                         pin.year ? formatYear(*pin.year, style) : QString()};
    parts.removeAll({});
    return parts.join(", ");
}

QString scenarioValue(const Pin& pin, const Settings& settings) {
    if (!settings.catalogue().find(pin.key))
        return {};
    const std::vector<SettingValue>& values = settings.value(pin.key, pin.where).values;
    const auto point = std::ranges::find(values, pin.year, &SettingValue::year);
    return point == values.end() ? QString() : point->text;
}

Range sliderRange(const Pin& pin, const Settings& settings) {
    const SettingSpec* spec = settings.catalogue().find(pin.key);
    if (!spec || spec->kind != SettingKind::Number)
        return {};
    if (!isBlank(spec->usual.high - spec->usual.low))
        return spec->usual;
    const double value =
        parseNumber(pin.reference.isEmpty() ? scenarioValue(pin, settings) : pin.reference).value_or(0);
    const double reach =
        std::max(value != 0 ? std::abs(value) / 2 : (spec->range.high - spec->range.low) / 10,
                 spec->whole ? 20.0 : 0.0);
    return {std::max(value - reach, spec->range.low), std::min(value + reach, spec->range.high)};
}

QStringList sweepValues(const Pin& pin, const Project& project, const Settings& settings) {
    constexpr int steps = 5;
    constexpr int mostNames = 12;
    const SettingSpec* spec = settings.catalogue().find(pin.key);
    if (spec && spec->kind == SettingKind::Name)
        return project.table(spec->namesTable).column(spec->namesColumn).distinct().mid(0, mostNames);
    QStringList values;
    for (const SettingWord& word :
         spec && spec->kind == SettingKind::Choice ? spec->words : std::vector<SettingWord>())
        values << word.word;
    const Range range = sliderRange(pin, settings);
    for (int step = 0; step < steps && spec && !isBlank(range.high - range.low); ++step) {
        const double value = std::lerp(range.low, range.high, step / (steps - 1.0));
        values << formatNumber(spec->whole ? std::round(value)
                                           : QString::number(value, 'f', 9).toDouble() + 0.0);
    }
    values.removeDuplicates();
    return values;
}

} // namespace tapcast
