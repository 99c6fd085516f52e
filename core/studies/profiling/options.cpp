#include "core/studies/profiling/options.h"

#include "core/base/tr.h"

namespace tapcast::profiling {
namespace {

const QStringList weightings = {"clients", "volume", "area"};

QString withCommas(const QList<double>& numbers) {
    QStringList texts;
    for (const double number : numbers)
        texts << formatNumber(number);
    return texts.join(',');
}

} // namespace

std::vector<StudyOption> optionList() {
    const Options usual;
    return {
        {"factors",
         "N",
         Tr::tr("Factors of each kind"),
         {},
         Tr::tr(
             "How many factors to keep for each kind of index (default: those with an eigenvalue above 1).")},
        {"min-loading", "X", Tr::tr("Drop loadings under"), formatNumber(usual.leastLoading),
         Tr::tr("An index that loads less than this on every factor is dropped.")},
        {"min-variance", "SHARE", Tr::tr("Variance wanted"), formatNumber(usual.wantedVariance),
         Tr::tr("The share of variance that the factors should explain.")},
        {"min-kmo", "X", Tr::tr("KMO wanted"), formatNumber(usual.wantedKmo),
         Tr::tr("The sampling adequacy that the indexes should reach.")},
        {"scenario", "KEY", Tr::tr("Scenario"), usual.scenario,
         Tr::tr("Whose consumption variables and patterns to use: all, W, S, WW and so on.")},
        {"min-correlation", "R", Tr::tr("Regress if |r| is over"), formatNumber(usual.leastCorrelation),
         Tr::tr("A variable is regressed on the factors that correlate with it more than this.")},
        {"confidence", "SHARE", Tr::tr("Prediction interval"), formatNumber(usual.confidence),
         Tr::tr("The coverage of the prediction intervals.")},
        {"groups",
         "N",
         Tr::tr("Pattern groups"),
         {},
         Tr::tr("How many groups of patterns to make (default: cut at the tree's widest gap).")},
        {"cut",
         "HEIGHT",
         Tr::tr("Cut the tree at"),
         {},
         Tr::tr("Where to cut the patterns' tree, unless a number of groups is given.")},
        {"weighting", "BY", Tr::tr("Share census units by"), weightings.front(),
         Tr::tr("How census counts pass to DMAs: by clients, volume or area."), weightings},
        {"tariff-levels", "X,…", Tr::tr("Tariff levels (m³/month)"), withCommas(usual.tariffLevels),
         Tr::tr("The monthly volumes at which each further level of domestic use starts.")},
        {"pipe-years", "X,…", Tr::tr("Pipe bands (year laid)"), withCommas(usual.pipeYears),
         Tr::tr("The last installation year of each band of pipes.")},
        {"pipe-diameters", "X,…", Tr::tr("Pipe size bands (mm)"), withCommas(usual.pipeDiameters),
         Tr::tr("The largest diameter of each band of pipes.")},
        {"min-connections", "N", Tr::tr("Fewest connections"), formatNumber(usual.fewestConnections),
         Tr::tr("A smaller area is not eligible.")},
        {"max-connections", "N", Tr::tr("Most connections"), formatNumber(usual.mostConnections),
         Tr::tr("A larger area is not eligible.")},
        {"min-domestic", "SHARE", Tr::tr("Domestic clients over"), formatNumber(usual.leastDomestic),
         Tr::tr("An eligible area has more than this share of domestic clients.")},
        {"max-use", "X", Tr::tr("Use under (l/client/day)"), formatNumber(usual.highestUse),
         Tr::tr("For billing indexes, an eligible area uses less than this, in l/client/day.")},
        {"all-areas", {}, Tr::tr("Use every area"), {}, Tr::tr("Use every area, eligible or not.")},
    };
}

Options optionsOf(const QMap<QString, QString>& given, Problems& problems) {
    constexpr double any = std::numeric_limits<double>::infinity();
    OptionReader read(given, problems);
    Options options;
    const auto upTo = [&](const char* name, double highest, double& value) {
        value = read.number(name, 0, highest).value_or(value);
    };
    const auto bands = [&](const char* name, QList<double>& limits) {
        limits = read.risingNumbers(name).value_or(limits);
    };
    options.factors = read.whole("factors", 1, 1000).value_or(0);
    upTo("min-loading", 1, options.leastLoading);
    upTo("min-variance", 1, options.wantedVariance);
    upTo("min-kmo", 1, options.wantedKmo);
    if (!read.text("scenario").isEmpty())
        options.scenario = read.text("scenario");
    upTo("min-correlation", 1, options.leastCorrelation);
    options.confidence = read.number("confidence", 0.5, 0.999).value_or(options.confidence);
    options.groups = read.whole("groups", 1, 1000).value_or(0);
    options.cut = options.groups > 0 ? std::nullopt : read.number("cut", 0, any);

    options.weighting = static_cast<Weighting>(read.choice("weighting", weightings));
    bands("tariff-levels", options.tariffLevels);
    bands("pipe-years", options.pipeYears);
    bands("pipe-diameters", options.pipeDiameters);
    upTo("min-connections", any, options.fewestConnections);
    upTo("max-connections", any, options.mostConnections);
    upTo("min-domestic", 1, options.leastDomestic);
    upTo("max-use", any, options.highestUse);
    options.allAreas = read.isOn("all-areas");
    return options;
}

} // namespace tapcast::profiling
