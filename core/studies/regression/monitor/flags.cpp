#include "core/studies/regression/monitor/flags.h"

#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/studies/regression/columns.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast::regression {
namespace {

class FlagCollector {
public:
    explicit FlagCollector(qsizetype rows) : flags{{}, {{}}, std::vector<int>(rows)} {}

    /// Rows of one `kind` have the flags that `namesOf` gives for it.
    void add(const std::function<int(qsizetype row)>& kindOf,
             const std::function<QStringList(int kind)>& namesOf) {
        QHash<std::pair<int, int>, int> known;
        for (qsizetype row = 0; row < std::ssize(flags.ofRow); ++row) {
            const int kind = kindOf(row);
            if (kind < 0)
                continue;
            int& combination = flags.ofRow[row];
            auto found = known.constFind({combination, kind});
            if (found == known.cend())
                found = known.insert({combination, kind}, widened(combination, namesOf(kind)));
            combination = *found;
        }
    }

    Flags flags;

private:
    int widened(int combination, const QStringList& names) {
        QList<int> members = flags.combinations[combination];
        for (const QString& name : names) {
            if (!m_names.contains(name)) {
                m_names.insert(name, static_cast<int>(flags.names.size()));
                flags.names << name;
            }
            if (!members.contains(m_names[name]))
                members << m_names[name];
        }
        std::ranges::sort(members);
        if (!m_combinations.contains(members)) {
            m_combinations.insert(members, static_cast<int>(flags.combinations.size()));
            flags.combinations.push_back(members);
        }
        return m_combinations[members];
    }

    QHash<QString, int> m_names;
    QHash<QList<int>, int> m_combinations = {{{}, 0}};
};

QStringList flagsIn(const QString& cell) {
    static const QRegularExpression separators("[;,|+]");
    QStringList names;
    for (const QString& part : cell.split(separators)) {
        const QString name = plainWord(part);
        if (!name.isEmpty() && answerOf(name) != 0 && name != "ok" && name != "none")
            names << name;
    }
    return names;
}

} // namespace

Flags flagsOf(const Table& readings, const QStringList& others, Problems& problems) {
    FlagCollector collector(readings.rowCount());
    for (const Column& column : readings.columns()) {
        if (others.contains(column.name()))
            continue;
        const QString name = plainWord(column.name());
        if (const std::optional<QList<double>> answers = yesOrNo(column)) {
            collector.add([&answers](qsizetype row) { return answers->at(row) == 1 ? 0 : -1; },
                          [&name](int) { return QStringList{name}; });
        } else if (name == "flags" || name == "flag") {
            const Groups groups = groupsOf(readings, column);
            collector.add([&groups](qsizetype row) { return groups.ofRow[row]; },
                          [&groups](int kind) { return flagsIn(groups.names[kind]); });
        } else {
            problems.warn(placeOf(readings, column.name()),
                          Tr::tr("This column of the readings is not used."),
                          Tr::tr("A flag is a column of yes and no, or a name in a column called flags."));
        }
    }
    return std::move(collector.flags);
}

std::vector<int> droppingFlags(const Flags& flags, const std::optional<QStringList>& chosen,
                               Problems& problems) {
    QStringList dropped;
    for (const QString& name : chosen.value_or(flags.names)) {
        dropped << plainWord(name);
        if (!flags.names.contains(dropped.back()))
            problems.warn({.key = "drop-flags"}, Tr::tr("No reading has the flag \"%1\".").arg(name),
                          suggest(name, flags.names), name);
    }
    std::vector<int> dropping;
    for (const QList<int>& members : flags.combinations) {
        const auto first =
            std::ranges::find_if(members, [&](int flag) { return dropped.contains(flags.names[flag]); });
        dropping.push_back(first == members.end() ? -1 : *first);
    }
    return dropping;
}

Table flagsTable(const Flags& flags, const std::vector<int>& dropping, const QList<double>& litres) {
    struct Tally {
        size_t combination = 0;
        double readings = 0;
        double known = 0;
        double litres = 0;
    };
    std::vector<Tally> tallies(flags.combinations.size());
    for (qsizetype row = 0; row < litres.size(); ++row) {
        Tally& tally = tallies[flags.ofRow[row]];
        tally.combination = flags.ofRow[row];
        ++tally.readings;
        tally.known += isBlank(litres[row]) ? 0 : 1;
        tally.litres += isBlank(litres[row]) ? 0 : litres[row];
    }
    std::erase_if(tallies, [](const Tally& tally) { return tally.readings == 0; });
    std::ranges::stable_sort(tallies, std::greater(), &Tally::readings);
    Table table("flags",
                {textHeading("flags", Tr::tr("Flags")), numberHeading("readings", Tr::tr("Readings"), 0),
                 numberHeading("share", Tr::tr("Share"), 4),
                 numberHeading("mean_litres", Tr::tr("Mean (l/day)"), 1),
                 numberHeading("dropped", Tr::tr("Dropped"), 0)});
    for (const Tally& tally : tallies) {
        QStringList names;
        for (const int flag : flags.combinations[tally.combination])
            names << flags.names[flag];
        table.appendRow({names.isEmpty() ? "none" : names.join("; "), tally.readings,
                         tally.readings / static_cast<double>(litres.size()), tally.litres / tally.known,
                         dropping[tally.combination] >= 0 ? 1.0 : 0.0});
    }
    return table;
}

} // namespace tapcast::regression
