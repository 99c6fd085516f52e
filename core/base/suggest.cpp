#include "core/base/suggest.h"

#include "core/base/tr.h"

#include <QHash>

#include <algorithm>
#include <numeric>
#include <vector>

namespace tapcast {

int editDistance(const QString& first, const QString& second) {
    constexpr int longestCompared = 200;
    const QString a = first.left(longestCompared).toLower();
    const QString b = second.left(longestCompared).toLower();
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        int diagonal = row[0]++;
        for (int j = 0; j < b.size(); ++j) {
            const int substituted = diagonal + (letter == b[j] ? 0 : 1);
            diagonal = row[j + 1];
            row[j + 1] = std::min({substituted, row[j] + 1, row[j + 1] + 1});
        }
    }
    return row.back();
}

QString nearest(const QString& word, const QStringList& candidates) {
    const auto distance = [&word](const QString& candidate) { return editDistance(word, candidate); };
    const auto best = std::ranges::min_element(candidates, {}, distance);
    return best == candidates.end() ? QString() : *best;
}

QString suggest(const QString& word, const QStringList& candidates) {
    constexpr int mostListed = 12;
    if (candidates.isEmpty())
        return Tr::tr("The project has none yet: add one first.");
    const QString best = nearest(word, candidates);
    if (candidates.size() > mostListed || editDistance(word, best) <= std::max<int>(1, word.size() / 3))
        return Tr::tr("Did you mean \"%1\"?").arg(best);
    return Tr::tr("Use one of: %1.").arg(candidates.join(", "));
}

void warnOfCaseTwins(const QStringList& names, const Place& place, Problems& problems) {
    QHash<QString, QString> spellings;
    for (const QString& name : names) {
        QString& first = spellings[name.toCaseFolded()];
        if (!first.isEmpty() && first != name)
            return problems.warn(place,
                                 Tr::tr("\"%1\" and \"%2\" are taken as different names.").arg(first, name),
                                 Tr::tr("If they are one, spell it one way."));
        first = name;
    }
}

} // namespace tapcast
