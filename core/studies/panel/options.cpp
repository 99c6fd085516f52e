#include "core/studies/panel/options.h"

#include "core/base/tr.h"
#include "core/studies/econometric/rules.h"

namespace tapcast::panel {
namespace {

void readInstrumentLags(OptionReader& reader, stats::GmmOptions& gmm) {
    const QString name = "instrument-lags";
    if (reader.text(name).isEmpty())
        return;
    const QStringList parts = reader.text(name).split(':');
    const int first = parts.front().toInt();
    const int last = parts.back().toInt();
    if (parts.size() > 2 || first < 2 || last < first || last > 9999)
        return reader.refuse(name,
                             Tr::tr("Give the first and last lag, such as 2:4. The first is 2 or more."));
    gmm.firstInstrumentLag = first;
    gmm.lastInstrumentLag = last;
}

void checkMode(const Options& options, OptionReader& reader, Problems& problems) {
    if (!options.isReads()) {
        if (options.id.isEmpty() || options.time.isEmpty())
            problems.error({}, Tr::tr("A panel with y also needs the options id and time."),
                           Tr::tr("Name the columns that hold the unit and the period."));
        for (const char* name : {"start", "end", "volume", "volume-unit", "preset", "group-by", "holdout"}) {
            if (!reader.text(name).isEmpty())
                problems.error(
                    {}, Tr::tr("The option %1 is for meter reads, and y says that these are not.").arg(name),
                    Tr::tr("Clear one of the two."));
        }
        return;
    }
    for (const char* name : {"time", "x", "equal"}) {
        if (!reader.text(name).isEmpty())
            problems.error({}, Tr::tr("The option %1 goes with y.").arg(name),
                           Tr::tr("Name the column to explain in y. For meter reads, clear both."));
    }
    if (options.gmm.lags != 1)
        reader.refuse("lags", Tr::tr("The model of meter reads has one lag."));
}

} // namespace

const std::vector<StudyOption>& optionList() {
    static const std::vector<StudyOption> options = {
        {"steps", "N", Tr::tr("Steps"), "2", Tr::tr("1 or 2. Two steps have Windmeijer's corrected errors.")},
        {"instrument-lags", "FIRST:LAST", Tr::tr("Instrument lags"), "2:99",
         Tr::tr("The lags of y that serve as instruments.")},
        {"lags", "N", Tr::tr("Lags of y"), "1", Tr::tr("How many lags of y are terms.")},
        {"system",
         {},
         Tr::tr("System GMM"),
         {},
         Tr::tr("Add the equations in levels (Blundell and Bond) to the differences.")},
        {"collapse",
         {},
         Tr::tr("Collapse instruments"),
         {},
         Tr::tr("One instrument for each lag, not for each lag and period.")},
        {"time-effects",
         {},
         Tr::tr("Time effects"),
         {},
         Tr::tr("A term for each period. They absorb a price that all share.")},
        {"id",
         "COL",
         Tr::tr("Unit or property column"),
         {},
         Tr::tr("The column that names the unit. For reads, property is found by itself.")},
        {"by",
         "COL",
         Tr::tr("Segment column"),
         {},
         Tr::tr("Fit each value of this column by itself, in place of rules.")},
        {"preset",
         "NAME",
         Tr::tr("Reads: preset rules"),
         {},
         Tr::tr("For reads without a rules table: sydney gives Sydney Water's 34 segments."),
         {econometric::sydneyPreset}},
        {"group-by",
         "COL,…",
         Tr::tr("Reads: dwelling groups"),
         {},
         Tr::tr("For reads: the columns that make the dwelling forecast's groups (default: group, if there "
                "is one).")},
        {"holdout", "N", Tr::tr("Reads: quarters held out"), "0",
         Tr::tr("For reads: the last quarters are left out of the fit, to test the hindcast.")},
        {"year-start-month", "N", Tr::tr("Reads: first month of the year"), "4",
         Tr::tr("For reads: where each year of past weather starts.")},
        {"start",
         "COL",
         Tr::tr("Reads: start column"),
         {},
         Tr::tr("For reads: the date of the read before, where it is not called start.")},
        {"end",
         "COL",
         Tr::tr("Reads: end column"),
         {},
         Tr::tr("For reads: the date of the read, where it is not called end.")},
        {"volume",
         "COL",
         Tr::tr("Reads: volume column"),
         {},
         Tr::tr("For reads: the water used, where it is not called volume.")},
        econometric::volumeUnitOption(),
        {"y",
         "COL",
         Tr::tr("Ready panel: y"),
         {},
         Tr::tr("The column to explain, or log(COL). Without it the data is taken as meter reads.")},
        {"x",
         "COL,…",
         Tr::tr("Ready panel: x"),
         {},
         Tr::tr("Regressors, each its own instrument: COL, log(COL) or lag(COL,1).")},
        {"time",
         "COL",
         Tr::tr("Ready panel: period column"),
         {},
         Tr::tr("Whole numbers, years, dates, or quarters such as 2024Q1.")},
        {"equal",
         "TERM,…",
         Tr::tr("Ready panel: test as equal"),
         {},
         Tr::tr("Two terms, for a Wald test that they are equal.")},
        {"constant",
         {},
         Tr::tr("Ready panel: constant"),
         {},
         Tr::tr("Give system GMM's levels a constant. Meter reads always have one.")}};
    return options;
}

Options optionsOf(const QMap<QString, QString>& texts, Problems& problems) {
    using econometric::listedIn;
    OptionReader reader(texts, problems);
    Options options{.id = reader.text("id"),
                    .by = reader.text("by"),
                    .time = reader.text("time"),
                    .y = reader.text("y"),
                    .x = listedIn(reader.text("x")),
                    .equal = listedIn(reader.text("equal")),
                    .start = reader.text("start"),
                    .end = reader.text("end"),
                    .volume = reader.text("volume"),
                    .volumeUnit = reader.text("volume-unit"),
                    .preset = !reader.text("preset").isEmpty(),
                    .groupBy = listedIn(reader.text("group-by")),
                    .holdout = reader.whole("holdout", 0, 400).value_or(0),
                    .yearStartMonth = reader.whole("year-start-month", 1, 12).value_or(4)};
    reader.choice("preset", {econometric::sydneyPreset});
    reader.choice("volume-unit", econometric::volumeUnitOption().choices);
    stats::GmmOptions& gmm = options.gmm;
    gmm.lags = reader.whole("lags", 1, 24).value_or(gmm.lags);
    gmm.steps = reader.whole("steps", 1, 2).value_or(gmm.steps);
    gmm.system = reader.isOn("system");
    gmm.collapse = reader.isOn("collapse");
    gmm.timeEffects = reader.isOn("time-effects");
    gmm.constant = reader.isOn("constant") || options.isReads();
    readInstrumentLags(reader, gmm);
    if (!options.equal.isEmpty() && options.equal.size() != 2)
        reader.refuse("equal", Tr::tr("Name two terms."));
    checkMode(options, reader, problems);
    return options;
}

} // namespace tapcast::panel
