#include "core/store/screening_study.h"

#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "core/io/read_options.h"
#include "core/studies/option_reader.h"
#include "core/studies/screening/tables.h"

#include <algorithm>

namespace tapcast::screening {
namespace {

const QString usGallonsADay = QStringLiteral("US gal/d");

/// A unit of daily use, or with `mayBeVolume` a volume too. `option` is blamed for any other.
std::optional<Unit> unitFrom(const QString& text, bool mayBeVolume, OptionReader& read,
                             const QString& option) {
    const std::optional<Unit> unit = parseUnit(text);
    if (unit && !unit->eitherGallon &&
        (unit->dimension == Dimension::Flow || (mayBeVolume && unit->dimension == Dimension::Volume)))
        return unit;
    if (!read.text(option).isEmpty())
        read.refuse(option, mayBeVolume ? Tr::tr("Give a unit such as m3, ccf, l/d or US gal/d.")
                                        : Tr::tr("Give a unit of daily use, such as l/d, m3/d or US gal/d."));
    return std::nullopt;
}

int usualPeriodOf(const Study& study) {
    return static_cast<int>(
        std::clamp(countOf(study.result("counts"), "usual_period"), 1.0, 1.0 * longestPeriod));
}

void warnOfUnknownUnits(const Study& study, const Table& bills, const Options& options, Problems& problems) {
    Problems ignored;
    if (billsUnit(study, ignored).isEmpty())
        problems.note(
            {},
            Tr::tr("The bills name no unit, so they were taken as daily use in the unit of the threshold."),
            Tr::tr("If they are volumes, give their unit."));
    if (!options.volumes && bills.indexOf("days") >= 0)
        problems.warn(
            {}, Tr::tr("The bills have a number of days, which was not used because they are not volumes."),
            Tr::tr("If they are, give their unit, such as m3."));
}

} // namespace

QString billsUnit(const Study& study, Problems& problems) {
    if (!study.options.value("unit").isEmpty())
        return study.options.value("unit");
    QStringList units;
    for (const StudySource& source : study.sourcesOf(studyDataName))
        units << ReadOptions::fromText(source.readOptions).value_or(ReadOptions()).fields.value("use").unit;
    if (std::ranges::any_of(units,
                            [&](const QString& unit) { return parseUnit(unit) != parseUnit(units.front()); }))
        problems.error({}, Tr::tr("The files give their bills in different units."),
                       Tr::tr("Screen them one at a time."));
    return units.value(0);
}

Options optionsOf(const Study& study, Problems& problems) {
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    OptionReader read(study.options, problems);
    Options options;
    const QString billed = billsUnit(study, problems);
    const std::optional<Unit> from = unitFrom(billed, true, read, "unit");
    options.volumes = from && from->dimension == Dimension::Volume;
    options.unit = read.text("threshold-unit");
    if (options.unit.isEmpty() && from)
        options.unit = options.volumes ? usGallonsADay : billed;
    if (const std::optional<Unit> to = unitFrom(options.unit, false, read, "threshold-unit")) {
        options.scale = from ? from->size / to->size : 1;
        options.usGallon = parseUnit(usGallonsADay).value_or(Unit()).size / to->size;
    }
    options.threshold = read.number("threshold", 0, unlimited).value_or(usualThreshold * options.usGallon);
    options.cook = read.number("cook", 0, unlimited).value_or(options.cook);
    options.rule = static_cast<Rule>(read.choice("rule", ruleNames));
    options.all = read.isOn("all");
    options.period =
        std::array{0, 1, 2, 3, longestPeriod}.at(read.choice("period", {"auto", "1", "2", "3", "6"}));
    return options;
}

Cleaning cleaningOf(const Study& study, Problems& problems) {
    return {Decisions(study.table(decisionsName), problems),
            static_cast<Action>(OptionReader(study.options, problems).choice("action", actionNames))};
}

std::vector<Table> screenStudy(const Study& study, const Table& bills, Problems& problems,
                               const Progress* progress, int threads) {
    Problems found = checkBillColumns(bills);
    Options options = optionsOf(study, found);
    options.threads = threads;
    if (bills.isEmpty())
        found.error(bills.place(), Tr::tr("There are no bills."),
                    Tr::tr("Give a row for each bill, under the headings."));
    problems.add(found);
    if (found.hasErrors())
        return {};
    const Ledger ledger(bills);
    const std::optional<Summary> summary = screen(ledger, options, progress);
    if (!summary)
        return {};
    warnOfUnknownUnits(study, bills, options, problems);
    problems.add(remarksOn(*summary, options));
    return resultTables(ledger, *summary, options);
}

bool hasResults(const Study& study) {
    static const std::vector<Table> shapes =
        resultTables(Ledger(Table(studyDataName, {{"location"}})), {}, {});
    const auto alike = [](const Column& a, const Column& b) {
        return a.name() == b.name() && a.type() == b.type();
    };
    return std::ranges::all_of(shapes, [&](const Table& shape) {
        return std::ranges::equal(shape.columns(), study.result(shape.name()).columns(), alike);
    });
}

Cleaned cleanStudy(const Study& study, const Table& bills, const Progress* progress, int threads) {
    Problems problems = checkBillColumns(bills);
    Options options = optionsOf(study, problems);
    options.threads = threads;
    const Cleaning cleaning = cleaningOf(study, problems);
    if (problems.hasErrors())
        return {{}, problems};
    return clean(Ledger(bills), options, usualPeriodOf(study), cleaning, progress);
}

Table seriesOf(const Study& study, const Ledger& ledger, const QStringList& names, Problems& problems) {
    std::vector<int> locations = names.isEmpty() ? ledger.locations() : std::vector<int>();
    ledger.sortByName(locations);
    for (const QString& name : names) {
        if (const int code = ledger.names().codeOf(name); code > 0 && ledger.rowsOf(code) > 0)
            locations.push_back(code);
        else
            problems.error({}, Tr::tr("There is no location \"%1\".").arg(name),
                           Tr::tr("Spell it as the bills do."), name);
    }
    return seriesTable(ledger, locations, optionsOf(study, problems), usualPeriodOf(study));
}

} // namespace tapcast::screening
