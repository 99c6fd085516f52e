#pragma once

#include "core/project/catalogue.h"

namespace tapcast {

/// The settings in force in one scenario. A look-up tries the scenario, then its ancestors, then the
/// defaults; within the first that has a row for the place, the narrowest row wins.
/// Every look-up throws std::out_of_range for a key that the catalogue lacks.
class Settings {
public:
    Settings(const Project& project, const QString& scenario);

    const QString& scenario() const { return m_scenario; }
    const Catalogue& catalogue() const { return m_catalogue; }

    /// Where `unset` cancels, a dated series has no points and anything else is its default.
    const Setting& value(const QString& key, const Where& where = {}) const;
    /// The rows that give the distribution, which is inherited apart from the value until an `unset`; null if
    /// none does.
    const Setting* spread(const QString& key, const Where& where = {}) const;
    /// The winning rows as written, `unset` too; null if no scenario gives a value.
    const Setting* given(const QString& key, const Where& where = {}) const;
    /// This scenario's rows for exactly that place; null if it has none.
    const Setting* own(const QString& key, const Where& where = {}) const;

    double number(const QString& key, const Where& where = {}) const { return value(key, where).number(); }
    QString text(const QString& key, const Where& where = {}) const { return value(key, where).text(); }
    /// Nothing where the value is a word such as `auto`.
    std::optional<int> year(const QString& key, const Where& where = {}) const;

    /// The keys that have rows for this zone alone.
    QStringList keysOfZone(const QString& zone) const { return m_zoneKeys.value(zone); }
    /// The zones that have rows of their own for this key, by name.
    QStringList zonesSingledOut(const QString& key) const;
    /// Where the user can change the value in force.
    Place place(const QString& key, const Where& where = {}) const;

private:
    struct Candidate {
        int depth; ///< 0 for the scenario, 1 for its parent…
        Setting setting;
    };
    Setting& settingFor(int depth, const SettingAddress& address);
    template <class Wanted>
    const Setting* best(const QString& key, const Where& where, Wanted wanted) const;

    QString m_scenario;
    Table m_table;
    Catalogue m_catalogue;
    QHash<QString, QHash<QString, std::vector<Candidate>>> m_byKeyAndZone;
    QHash<QString, QStringList> m_zoneKeys;
};

/// "7.58", or "4.8 in 2029-30; 4 in 2049-50". Empty for a series without points.
QString describeValue(const Setting& setting, YearStyle style);
/// Its distribution, or each point's with its year.
QString describeSpread(const Setting& setting, YearStyle style);
/// "this scenario", "inherited from baseline" or "default".
QString describeOrigin(const Setting& setting, const QString& scenario);

} // namespace tapcast
