#include "core/stats/distribution_spec.h"

#include "core/base/number.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <algorithm>

namespace tapcast::stats {
namespace {

/// Past this, special functions lose their digits or their speed.
constexpr double largestArgument = 1e9;

QString plain(const QString& word) {
    return word.toLower().remove('_').remove('-').remove(' ');
}

const FamilyInfo* findFamily(const QString& word) {
    static const QMap<QString, QString> aliases = {
        {"truncatednormal", "truncnormal"}, {"truncnorm", "truncnormal"}, {"triangle", "triangular"}};
    const auto found =
        std::ranges::find(families(), aliases.value(plain(word), plain(word)), &FamilyInfo::name);
    return found == families().end() ? nullptr : &*found;
}

QString argumentName(const QString& word) {
    static const QMap<QString, QString> aliases = {
        {"low", "min"}, {"lower", "min"}, {"high", "max"}, {"upper", "max"}};
    return aliases.value(plain(word), plain(word));
}

bool fits(const DistributionForm& form, const QStringList& given) {
    const QStringList allowed = form.required + form.optional;
    return std::ranges::all_of(form.required, [&](const QString& name) { return given.contains(name); }) &&
           std::ranges::all_of(given, [&](const QString& name) { return allowed.contains(name); });
}

QString formsRemedy(const FamilyInfo& family) {
    QStringList forms;
    for (const DistributionForm& form : family.forms) {
        QString text = family.name + '(' + form.required.join("=, ") + '=';
        for (const QString& name : form.optional)
            text += " [, " + name + "=]";
        forms << text + ')';
    }
    return Tr::tr("Write one of: %1.").arg(forms.isEmpty() ? family.name : forms.join("; "));
}

/// Each of these gives why the arguments will not do, or nothing.
QString readArguments(const FamilyInfo& family, const QStringList& parts, QMap<QString, double>& arguments) {
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const bool named = parts[index].contains('=');
        if (!named && parts.size() != family.positional.size() && !parts.back().contains('='))
            return Tr::tr("it is not clear what its numbers stand for");
        const QString name =
            named ? argumentName(parts[index].section('=', 0, 0)) : family.positional.value(index);
        const QString text = named ? parts[index].section('=', 1) : parts[index];
        const std::optional<double> number = parseNumber(text);
        if (!number)
            return Tr::tr("\"%1\" is not a number").arg(text.trimmed());
        if (arguments.contains(name))
            return Tr::tr("it gives %1 twice").arg(name);
        arguments.insert(name, *number);
    }
    const auto isForm = [&](const DistributionForm& form) { return fits(form, arguments.keys()); };
    return std::ranges::any_of(family.forms, isForm) ? QString() : Tr::tr("those are not its parameters");
}

QString objectionToNumbers(const DistributionSpec& spec) {
    static const QStringList widths = {"sd", "cv", "sigma"};
    static const QStringList shapes = {"shape", "scale", "alpha", "beta", "size", "median"};
    for (auto each = spec.arguments.cbegin(); each != spec.arguments.cend(); ++each) {
        if (std::abs(each.value()) > largestArgument)
            return Tr::tr("%1 is too large").arg(each.key());
        if (widths.contains(each.key()) && each.value() < 0)
            return Tr::tr("%1 is negative").arg(each.key());
        if (shapes.contains(each.key()) && each.value() <= 0)
            return Tr::tr("%1 is not above 0").arg(each.key());
    }
    QString previous;
    for (const QString name : {"min", "p10", "mean", "mode", "p90", "max"}) {
        if (!spec.arguments.contains(name))
            continue;
        if (!previous.isEmpty() && spec.arguments[previous] > spec.arguments[name])
            return Tr::tr("%1 is above %2").arg(previous, name);
        previous = name;
    }
    return {};
}

} // namespace

const std::vector<FamilyInfo>& families() {
    const auto byWidth = [](const QStringList& optional, std::vector<DistributionForm> others = {}) {
        others.insert(others.begin(), {{{"sd"}, optional}, {{"cv"}, optional}});
        return others;
    };
    const DistributionForm ends{{"min", "max"}, {"mode"}};
    static const std::vector<FamilyInfo> all = {
        {Family::Fixed, "none", Tr::tr("Fixed")},
        {Family::Normal, "normal", Tr::tr("Normal"), {"mean", "sd"}, byWidth({"mean"})},
        {Family::TruncatedNormal,
         "truncnormal",
         Tr::tr("Truncated normal"),
         {"mean", "sd", "min", "max"},
         byWidth({"mean", "min", "max"})},
        {Family::LogNormal,
         "lognormal",
         Tr::tr("Log-normal"),
         {},
         byWidth({"mean"}, {{{"sigma"}, {"median"}}})},
        {Family::Gamma, "gamma", Tr::tr("Gamma"), {}, byWidth({"mean"}, {{{"shape"}, {"scale"}}})},
        {Family::Beta,
         "beta",
         Tr::tr("Beta"),
         {"alpha", "beta"},
         byWidth({"mean", "min", "max"},
                 {{{"size"}, {"mean", "min", "max"}}, {{"alpha", "beta"}, {"min", "max"}}})},
        {Family::Uniform, "uniform", Tr::tr("Uniform"), {"min", "max"}, byWidth({}, {{{"min", "max"}}})},
        {Family::Triangular, "triangular", Tr::tr("Triangular"), {"min", "mode", "max"}, byWidth({}, {ends})},
        {Family::Pert,
         "pert",
         Tr::tr("PERT"),
         {"min", "mode", "max"},
         byWidth({}, {ends, {{"p10", "p90"}, {"mode"}}})},
    };
    return all;
}

QString argumentLabel(const QString& argument) {
    static const QMap<QString, QString> labels = {{"sd", Tr::tr("Standard deviation")},
                                                  {"cv", Tr::tr("Standard deviation ÷ value")},
                                                  {"sigma", Tr::tr("Standard deviation of the logarithm")},
                                                  {"mean", Tr::tr("Mean")},
                                                  {"median", Tr::tr("Median")},
                                                  {"mode", Tr::tr("Most likely")},
                                                  {"min", Tr::tr("Minimum")},
                                                  {"max", Tr::tr("Maximum")},
                                                  {"p10", Tr::tr("P10")},
                                                  {"p90", Tr::tr("P90")},
                                                  {"shape", Tr::tr("Shape")},
                                                  {"scale", Tr::tr("Scale")},
                                                  {"alpha", Tr::tr("Alpha")},
                                                  {"beta", Tr::tr("Beta")},
                                                  {"size", Tr::tr("Survey size (alpha + beta)")}};
    return labels.value(argument, argument);
}

std::optional<DistributionSpec> parseDistribution(const QString& text, Problems& problems,
                                                  const Place& place) {
    const QString name = text.section('(', 0, 0).trimmed();
    const FamilyInfo* family = findFamily(name);
    if (text.trimmed().isEmpty() || (family == &families().front() && !text.contains('(')))
        return DistributionSpec();
    if (!family) {
        QStringList names;
        for (const FamilyInfo& each : families())
            names << each.name;
        problems.error(place, Tr::tr("\"%1\" is not a known distribution.").arg(text), suggest(name, names),
                       text);
        return std::nullopt;
    }
    DistributionSpec spec{family->family};
    const QString inside = text.section('(', 1).trimmed();
    const QString unread = inside.endsWith(')')
                               ? readArguments(*family, inside.chopped(1).split(','), spec.arguments)
                               : Tr::tr("its numbers belong in brackets");
    if (!unread.isEmpty()) {
        problems.error(place, Tr::tr("The distribution %1 cannot be read: %2.").arg(text, unread),
                       formsRemedy(*family), text);
        return std::nullopt;
    }
    if (const QString objection = objectionToNumbers(spec); !objection.isEmpty()) {
        problems.error(place, Tr::tr("The distribution %1 is impossible: %2.").arg(text, objection),
                       Tr::tr("Correct its numbers."), text);
        return std::nullopt;
    }
    return spec;
}

QString formatDistribution(const DistributionSpec& spec) {
    static const QStringList order = {"mean", "median", "sd",  "cv",  "sigma", "shape", "scale", "alpha",
                                      "beta", "size",   "min", "p10", "mode",  "p90",   "max"};
    const FamilyInfo& family = families()[static_cast<size_t>(spec.family)];
    const bool needsNoNames =
        family.positional.startsWith("min") && fits({family.positional}, spec.arguments.keys());
    QStringList parts;
    for (const QString& name : order) {
        if (spec.arguments.contains(name))
            parts << (needsNoNames ? QString() : name + '=') + formatNumber(spec.arguments[name]);
    }
    return spec.family == Family::Fixed ? family.name : family.name + '(' + parts.join(',') + ')';
}

} // namespace tapcast::stats
