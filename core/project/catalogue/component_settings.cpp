#include "core/project/catalogue/entries.h"
#include "core/project/components.h"

#include <QMap>

namespace tapcast {
namespace {

struct CohortValue {
    OvfField field;
    const char* cohort;
    double value;
};

struct ComponentDefaults {
    std::array<double, ovfFields.size()> fields; ///< In the order of OvfField.
    QMap<QString, double> shares;                ///< By regulator's category.
    std::vector<CohortValue> byCohort;
};

/// South Staffs Water's tables 3 to 5. The report divides no component between categories, so
/// the shares are assumed.
const QMap<QString, ComponentDefaults>& published() {
    using enum OvfField;
    static const QMap<QString, ComponentDefaults> defaults = {
        {"toilet",
         {{1, 7.58, 0, 6.143, 3.744},
          {{"toilet_flushing", 1}},
          {{Volume, "existing", 7.26}, {Volume, "optant", 6.0}, {Volume, "new", 5.5}}}},
        {"shower", {{1, 15.47, 57.47, 1, 0}, {{"personal_washing", 1}}}},
        {"bath", {{1, 7.181, 7.378, 1, 0}, {{"personal_washing", 1}}}},
        {"tap",
         {{1, 27.92, 62.89, 1, 0},
          {{"personal_washing", 0.35},
           {"clothes_washing", 0.05},
           {"dishwashing", 0.3},
           {"miscellaneous_internal", 0.3}}}},
        {"dishwasher", {{0.42, 16.7, 0, 0.5, 0}, {{"dishwashing", 1}}, {{Volume, "new", 15.0}}}},
        {"washing_machine",
         {{0.95, 54.19, 0, 0.3242, 0.43705}, {{"clothes_washing", 1}}, {{Volume, "new", 50.0}}}},
        {"softener", {{0.02, 52.06, 0, 0.97, 0}, {{"miscellaneous_internal", 1}}}},
        {"external", {{0.18, 285.18, 0, 0.07, 0}, {{"external_use", 1}}}},
        {"plumbing_losses",
         {{0.22, 37.2, 0, 0.275, 0},
          {{"miscellaneous_internal", 1}},
          {{Frequency, "unmeasured", 0.825}, {Frequency, "existing", 1.55}}}},
        {"miscellaneous", {{0.95, 1.63, 0, 3.74, 0}, {{"miscellaneous_internal", 1}}}},
    };
    return defaults;
}

QString unitOf(OvfField field) {
    const std::array units = {Tr::tr("share of homes"), Tr::tr("l/use"), Tr::tr("l/use per ln(occupancy)"),
                              Tr::tr("uses/day"), Tr::tr("uses/day per ln(occupancy)")};
    return units.at(static_cast<size_t>(field));
}

QString helpOf(OvfField field) {
    const std::array help = {Tr::tr("The share of homes that have it."),
                             Tr::tr("Litres each use, in a home of one person."),
                             Tr::tr("How the volume grows with the logarithm of occupancy."),
                             Tr::tr("Uses each day, in a home of one person."),
                             Tr::tr("How the frequency grows with the logarithm of occupancy.")};
    return help.at(static_cast<size_t>(field));
}

SettingSpec fieldSetting(const QString& component, OvfField field, const ComponentDefaults& defaults) {
    const double value = defaults.fields.at(static_cast<size_t>(field));
    SettingSpec spec{.key = ovfKey(component, field),
                     .group = Tr::tr("Micro-components"),
                     .label = Tr::tr("%1: %2").arg(componentLabel(component), fieldLabel(field).toLower()),
                     .unit = unitOf(field),
                     .scope = Scope::Cohort,
                     .range = {0, field == OvfField::Ownership ? 1.0 : 1e5},
                     .defaults = {defaultOf(value)},
                     .source = published().contains(component) ? southStaffsSource(Tr::tr("tables 3 to 5"))
                                                               : assumedSource(),
                     .help = helpOf(field)};
    double largest = value;
    for (const CohortValue& own : defaults.byCohort) {
        if (own.field == field) {
            spec.defaults.push_back(defaultOf(own.value, own.cohort));
            largest = std::max(largest, own.value);
        }
    }
    spec.usual = {0, field == OvfField::Ownership ? 1 : (largest > 0 ? 2 * largest : 10)};
    return spec;
}

SettingSpec trendSetting(const QString& component, OvfField field, SettingSpec spec) {
    spec.key = trendKey(component, field);
    spec.group = Tr::tr("Trends");
    spec.label = Tr::tr("%1 trend").arg(spec.label);
    spec.dated = true;
    spec.defaults.clear();
    spec.source.clear();
    spec.help = Tr::tr("The value runs straight from the base year's through each point, then stays.");
    if (component == "toilet" && field == OvfField::Volume) {
        spec.defaults = {{.values = {{"4.8", 2029}}}};
        spec.source = southStaffsSource(Tr::tr("section 2.4.1.1"));
        spec.help += ' ' + Tr::tr("The default point never raises a cohort that already flushes less.");
    }
    return spec;
}

SettingSpec rateSetting(const QString& component) {
    return {.key = rateKey(component),
            .group = Tr::tr("Trends"),
            .label = Tr::tr("%1: yearly change").arg(componentLabel(component)),
            .unit = Tr::tr("fraction a year"),
            .scope = Scope::Cohort,
            .range = {-0.5, 0.5},
            .usual = {-0.03, 0.03},
            .defaults = {defaultOf(0)},
            .source = assumedSource(),
            .help = Tr::tr("Compound change in the whole component (0.01 is 1% a year).")};
}

SettingSpec shareSetting(const QString& component, const QString& category, double share) {
    return {.key = shareKey(component, category),
            .group = Tr::tr("Regulator's categories"),
            .label =
                Tr::tr("%1: share in %2").arg(componentLabel(component), categoryLabel(category).toLower()),
            .unit = Tr::tr("fraction"),
            .scope = Scope::Company,
            .range = {0, 1},
            .usual = {0, 1},
            .defaults = {defaultOf(share)},
            .source = assumedSource(),
            .help = Tr::tr("The part of the component that is reported under this category.")};
}

} // namespace

std::vector<SettingSpec> componentSettings(const QString& component) {
    const ComponentDefaults defaults = published().value(component, {{1, 0, 0, 1, 0}});
    std::vector<SettingSpec> specs;
    for (const OvfField field : ovfFields) {
        specs.push_back(fieldSetting(component, field, defaults));
        specs.push_back(trendSetting(component, field, specs.back()));
    }
    specs.push_back(rateSetting(component));
    for (const QString& category : categories())
        specs.push_back(shareSetting(component, category, defaults.shares.value(category)));
    return specs;
}

} // namespace tapcast
