#include "core/studies/flows/options.h"

#include "core/base/number.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <QTimeZone>

namespace tapcast::flows {
namespace {

const QStringList readingKinds = {"average", "instant"};
const QStringList hemispheres = {"north", "south"};

QStringList stepChoices() {
    QStringList steps;
    for (const int step : possibleSteps)
        steps << QString::number(step);
    return steps;
}

std::optional<Clock> readClock(OptionReader& read) {
    const QString name = read.text("timezone");
    std::optional<Clock> clock = name.isEmpty() ? std::nullopt : Clock::named(name);
    if (!name.isEmpty() && !clock) {
        QStringList zones;
        for (const QByteArray& zone : QTimeZone::availableTimeZoneIds())
            zones << QString::fromUtf8(zone);
        const QStringList containing = zones.filter(name, Qt::CaseInsensitive);
        read.refuse("timezone", Tr::tr("Give a zone such as %1, or a fixed offset such as +01:00.")
                                    .arg(containing.value(0, nearest(name, zones))));
    }
    return clock;
}

QList<int> readSummerMonths(OptionReader& read) {
    QList<int> months;
    for (const QString& part : read.text("summer").split(',', Qt::SkipEmptyParts)) {
        months << part.toInt();
        if (months.back() < 1 || months.back() > 12) {
            read.refuse("summer", Tr::tr("Give months from 1 to 12, such as 6,7,8,9."));
            return {};
        }
    }
    return months;
}

} // namespace

std::vector<StudyOption> optionList() {
    const Options usual;
    return {
        {"timezone",
         "ZONE",
         Tr::tr("Time zone"),
         {},
         Tr::tr("The clock that the times are on, such as Europe/London or +01:00 (default: the offsets in "
                "the file, else UTC).")},
        {"step",
         "MINUTES",
         Tr::tr("Step (minutes)"),
         {},
         Tr::tr("The regular step to put readings on (default: the data's own, but at least 15)."),
         stepChoices()},
        {"readings", "KIND", Tr::tr("Readings are"), readingKinds.front(),
         Tr::tr(
             "average: the mean of the interval that starts at its time. instant: the flow at that moment."),
         readingKinds},
        {"fill-minutes", "N", Tr::tr("Interpolate up to (minutes)"),
         formatNumber(1.0 * usual.longestFill / minute), Tr::tr("The longest missing time to interpolate.")},
        {"min-flow", "X", Tr::tr("Lowest valid flow (m³/h)"), formatNumber(usual.lowestFlow),
         Tr::tr("Readings below this, in m³/h, are listed and left out.")},
        {"max-flow",
         "X",
         Tr::tr("Highest valid flow (m³/h)"),
         {},
         Tr::tr("Readings above this, in m³/h, are listed and left out.")},
        {"history", "DAYS", Tr::tr("Days of history"), formatNumber(usual.historyDays),
         Tr::tr("How many earlier days of its type a reading is compared with.")},
        {"threshold", "C", Tr::tr("Outlier beyond (Qn)"), formatNumber(usual.threshold),
         Tr::tr("A reading this many Qn from the median is an outlier.")},
        {"spike", "C", Tr::tr("Spike beyond (Qn)"), formatNumber(usual.spike),
         Tr::tr("A lone reading this many Qn from the median is a spike.")},
        {"constant-variance", "X", Tr::tr("Constant below (m³/h)²"), formatNumber(usual.constantVariance),
         Tr::tr("Four readings in a row with less variance than this are constant flow.")},
        {"severity", "X", Tr::tr("Remove from severity"), formatNumber(usual.removalSeverity),
         Tr::tr("The least severity of an event that is removed unless you keep it.")},
        {"departure", "SHARE", Tr::tr("Remove from departure"), formatNumber(usual.removalShare),
         Tr::tr("The least share of the median by which such an event differs from it.")},
        {"review-hours", "N", Tr::tr("Review if over (hours)"),
         formatNumber(1.0 * usual.longestRemoval / hour),
         Tr::tr("Such an event is left for review if it lasts longer than this.")},
        {"hemisphere", "NAME", Tr::tr("Hemisphere"), hemispheres.front(),
         Tr::tr("north or south: which cluster of months is summer."), hemispheres},
        {"cut",
         "HEIGHT",
         Tr::tr("Cut every tree at (m³/h)"),
         {},
         Tr::tr("Where to cut the months' trees (default: into two clusters).")},
        {"summer",
         "MONTH,…",
         Tr::tr("Summer months"),
         {},
         Tr::tr("Overrule the trees: these months, such as 6,7,8,9, are summer and the rest winter.")},
        {"keep-losses",
         {},
         Tr::tr("Keep losses in"),
         {},
         Tr::tr("Do not subtract the night minimum from uses, peaking factors and patterns.")},
    };
}

Options optionsOf(const QMap<QString, QString>& given, Problems& problems) {
    constexpr double any = std::numeric_limits<double>::infinity();
    OptionReader read(given, problems);
    Options options;
    const auto amount = [&](const char* name, double& value) {
        value = read.number(name, 0, any).value_or(value);
    };
    options.clock = readClock(read);
    if (!read.text("step").isEmpty())
        options.step = possibleSteps[read.choice("step", stepChoices())] * minute;
    options.instantaneous = read.choice("readings", readingKinds) == 1;
    options.longestFill =
        read.whole("fill-minutes", 0, day / minute).value_or(options.longestFill / minute) * minute;
    options.lowestFlow = read.number("min-flow").value_or(options.lowestFlow);
    options.highestFlow = read.number("max-flow", options.lowestFlow, any).value_or(options.highestFlow);
    options.historyDays = read.whole("history", 4, 365).value_or(options.historyDays);
    amount("threshold", options.threshold);
    amount("spike", options.spike);
    amount("constant-variance", options.constantVariance);
    amount("severity", options.removalSeverity);
    amount("departure", options.removalShare);
    options.longestRemoval =
        read.whole("review-hours", 0, 100'000).value_or(options.longestRemoval / hour) * hour;
    options.southern = read.choice("hemisphere", hemispheres) == 1;
    options.cut = read.number("cut", 0, any);
    options.summerMonths = readSummerMonths(read);
    options.keepLosses = read.isOn("keep-losses");
    return options;
}

} // namespace tapcast::flows
