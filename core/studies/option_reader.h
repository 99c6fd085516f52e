#pragma once

#include "core/base/problem.h"

#include <QMap>
#include <QStringList>

#include <optional>

namespace tapcast {

/// One of a study's options, for its command's help and its page's editor.
struct StudyOption {
    QString name;
    QString valueName; ///< Empty for a switch.
    QString label;
    QString fallback; ///< The default, as the user would type it; empty if the data settles it.
    QString help;
    QStringList choices;
};

/// Reads a study's options as typed. One that makes no sense is an error, and counts as not given.
class OptionReader {
public:
    OptionReader(const QMap<QString, QString>& options, Problems& problems)
        : m_options(options), m_problems(problems) {}

    QString text(const QString& name) const { return m_options.value(name).trimmed(); }
    bool isOn(const QString& name) { return choice(name, {"0", "1"}) == 1; }
    std::optional<double> number(const QString& name);
    std::optional<double> number(const QString& name, double lowest, double highest);
    std::optional<int> whole(const QString& name, int lowest, int highest);
    /// Rising, with commas between them.
    std::optional<QList<double>> risingNumbers(const QString& name);
    /// An index into `choices`, the first of which is the default.
    int choice(const QString& name, const QStringList& choices);

    void refuse(const QString& name, const QString& remedy);

private:
    const QMap<QString, QString>& m_options;
    Problems& m_problems;
};

} // namespace tapcast
