#include "core/project/components.h"

#include "core/base/tr.h"

namespace tapcast {
namespace {

QString fieldName(OvfField field) {
    static const QStringList names = {"ownership", "volume", "volume_slope", "frequency", "frequency_slope"};
    return names[static_cast<int>(field)];
}

} // namespace

const QStringList& builtInComponents() {
    static const QStringList names = {"toilet",          "shower",          "bath",     "tap",
                                      "dishwasher",      "washing_machine", "softener", "external",
                                      "plumbing_losses", "miscellaneous"};
    return names;
}

QStringList componentsOf(const Project& project) {
    QStringList names =
        builtInComponents() + project.table(tables::components).column("component").distinct();
    names.removeDuplicates();
    return names;
}

const QStringList& categories() {
    static const QStringList names = {"toilet_flushing", "personal_washing",       "clothes_washing",
                                      "dishwashing",     "miscellaneous_internal", "external_use"};
    return names;
}

QString componentLabel(const QString& component) {
    static const QStringList labels = {
        Tr::tr("Toilet"),          Tr::tr("Shower"),          Tr::tr("Bath"),     Tr::tr("Tap"),
        Tr::tr("Dishwasher"),      Tr::tr("Washing machine"), Tr::tr("Softener"), Tr::tr("External"),
        Tr::tr("Plumbing losses"), Tr::tr("Miscellaneous")};
    return labels.value(builtInComponents().indexOf(component), component);
}

QString categoryLabel(const QString& category) {
    static const QStringList labels = {Tr::tr("Toilet flushing"),        Tr::tr("Personal washing"),
                                       Tr::tr("Clothes washing"),        Tr::tr("Dishwashing"),
                                       Tr::tr("Miscellaneous internal"), Tr::tr("External use")};
    return labels.value(categories().indexOf(category), category);
}

QString fieldLabel(OvfField field) {
    static const QStringList labels = {Tr::tr("Ownership"), Tr::tr("Volume"), Tr::tr("Volume slope"),
                                       Tr::tr("Frequency"), Tr::tr("Frequency slope")};
    return labels[static_cast<int>(field)];
}

QString ovfKey(const QString& component, OvfField field) {
    return "ovf." + component + '.' + fieldName(field);
}

QString trendKey(const QString& component, OvfField field) {
    return "trend." + component + '.' + fieldName(field);
}

QString rateKey(const QString& component) {
    return "trend." + component + ".rate";
}

QString shareKey(const QString& component, const QString& category) {
    return "category." + component + '.' + category;
}

} // namespace tapcast
