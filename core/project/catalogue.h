#pragma once

#include "core/project/project.h"
#include "core/project/setting_spec.h"

#include <QHash>

#include <deque>

namespace tapcast {

inline const QString overlayPrefix = QStringLiteral("overlay.");

/// Every setting that a project can have: the built-in ones, those of its added components, and the
/// overlays that it names.
class Catalogue {
public:
    explicit Catalogue(const Project& project);
    Catalogue(const Catalogue&) = delete;
    Catalogue& operator=(const Catalogue&) = delete;

    /// Null for an unknown key.
    const SettingSpec* find(const QString& key) const;
    /// Throws std::out_of_range for an unknown key.
    const SettingSpec& spec(const QString& key) const;
    /// In the order of the reference page.
    std::vector<const SettingSpec*> specs() const;
    QStringList keys() const;
    /// The keys of the overlays that any scenario has.
    const QStringList& overlayKeys() const { return m_overlayKeys; }

private:
    void add(SettingSpec spec);

    std::deque<SettingSpec> m_added;
    QHash<QString, const SettingSpec*> m_addedByKey;
    QHash<QString, SettingSpec> m_kept; ///< Entries with a default of the project's own.
    QStringList m_overlayKeys;
};

/// The entry for any key that begins with overlayPrefix.
SettingSpec overlaySpec(const QString& key);

} // namespace tapcast
