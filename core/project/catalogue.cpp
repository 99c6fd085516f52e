#include "core/project/catalogue.h"

#include "core/project/catalogue/entries.h"
#include "core/project/components.h"
#include "core/project/defaults.h"

#include <stdexcept>

namespace tapcast {
namespace {

struct BuiltIn {
    BuiltIn() {
        const auto append = [this](const std::vector<SettingSpec>& more) {
            specs.insert(specs.end(), more.begin(), more.end());
        };
        append(householdSettings());
        append(regressionSettings());
        append(factorSettings());
        append(systemSettings());
        append(uncertaintySettings());
        for (const QString& component : builtInComponents())
            append(componentSettings(component));
        for (SettingSpec& spec : specs) {
            spec.distribution = defaultDistribution(spec.key);
            byKey.insert(spec.key, &spec);
        }
    }

    std::vector<SettingSpec> specs;
    QHash<QString, const SettingSpec*> byKey;
};

const BuiltIn& builtIn() {
    static const BuiltIn entries;
    return entries;
}

} // namespace

Catalogue::Catalogue(const Project& project) {
    for (const QString& component : componentsOf(project).mid(builtInComponents().size())) {
        for (SettingSpec& spec : componentSettings(component))
            add(std::move(spec));
    }
    for (SettingSpec& spec : joined({coefficientSettings(project), systemStudySettings(project)}))
        add(std::move(spec));
    for (const QString& key : project.table(tables::settings).column("key").distinct()) {
        if (key.startsWith(overlayPrefix) && key.size() > overlayPrefix.size()) {
            add(overlaySpec(key));
            m_overlayKeys << key;
        }
    }
    const Table& kept = project.table(tables::defaults);
    for (const QString& key : kept.column("key").distinct()) {
        if (const std::optional<SettingSpec> own =
                find(key) ? withKeptDefault(*find(key), kept) : std::nullopt)
            m_kept.insert(key, *own);
    }
}

void Catalogue::add(SettingSpec spec) {
    spec.distribution = defaultDistribution(spec.key);
    const SettingSpec& added = m_added.emplace_back(std::move(spec));
    m_addedByKey.insert(added.key, &added);
}

const SettingSpec* Catalogue::find(const QString& key) const {
    if (const auto kept = m_kept.constFind(key); kept != m_kept.constEnd())
        return &*kept;
    const SettingSpec* found = builtIn().byKey.value(key);
    return found ? found : m_addedByKey.value(key);
}

const SettingSpec& Catalogue::spec(const QString& key) const {
    const SettingSpec* found = find(key);
    if (!found)
        throw std::out_of_range("the catalogue has no setting " + key.toStdString());
    return *found;
}

std::vector<const SettingSpec*> Catalogue::specs() const {
    std::vector<const SettingSpec*> all;
    all.reserve(builtIn().specs.size() + m_added.size());
    for (const SettingSpec& spec : builtIn().specs)
        all.push_back(m_kept.contains(spec.key) ? find(spec.key) : &spec);
    for (const SettingSpec& spec : m_added)
        all.push_back(m_kept.contains(spec.key) ? find(spec.key) : &spec);
    return all;
}

QStringList Catalogue::keys() const {
    QStringList all;
    for (const SettingSpec* spec : specs())
        all << spec->key;
    return all;
}

} // namespace tapcast
