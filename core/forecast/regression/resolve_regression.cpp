#include "core/base/tr.h"
#include "core/forecast/regression/backcast.h"
#include "core/forecast/regression/resolve.h"
#include "core/project/cohorts.h"
#include "core/project/regression.h"

#include <algorithm>

namespace tapcast {
namespace {

using regression::MeterForm;

const QString meterKey = QStringLiteral("meter_coefficient");

ParameterId estimatedMeterTerm(Resolver& resolver, const QString& key, double value, double error) {
    return resolver.derived(key, {}, value,
                            error > 1e-9 ? "normal(sd=" + QString::number(error, 'g', 4) + ')' : QString());
}

void resolveMeterCurve(Resolver& resolver, ZoneInputs& zone, const regression::SavedFit& fit) {
    const Settings& settings = resolver.settings;
    const Where where{zone.name};
    const auto term = [&](const char* name) { return resolver.parameter(meterKey + '.' + name, where); };
    const auto form = static_cast<MeterForm>(
        std::max<qsizetype>(regression::meterFormWords.indexOf(settings.text(meterKey, where)), 0));
    regression::MeterCurve<ParameterId>& meter = zone.regression->meter;
    meter = {form, term("constant"), term("slope"), term("intercept"), term("losses")};

    const QString constantKey = meterKey + ".constant";
    if (form != MeterForm::Static || settings.text(constantKey, where) != autoWord)
        return;
    if (isBlank(fit.meterCoefficient))
        resolver.problems.error(
            settings.place(constantKey, where),
            Tr::tr("The coefficients' source gives no meter coefficient."),
            Tr::tr("Type one, or choose a study that fits unmeasured homes and has measured ones too."));
    meter.constant =
        estimatedMeterTerm(resolver, constantKey, fit.meterCoefficient, fit.meterCoefficientError);
    resolver.inputs.factors.push_back({zone.name, constantKey, fit.meterCoefficient,
                                       Tr::tr("modelled less observed for the measured homes of the study %1")
                                           .arg(zone.regression->source)});
}

/// The line through the coefficients that the zones need, less any losses term, against 1 − penetration.
std::optional<stats::LeastSquares> fitMeterLine(const Resolver& resolver, bool lessLosses) {
    const Backcast backcast(resolver);
    std::array unmetered = {stats::Regressor{"unmetered"}};
    std::vector<double> needed;
    for (int index = 0; index < std::ssize(resolver.inputs.zones); ++index) {
        const ZoneInputs& zone = resolver.inputs.zones[index];
        const double coefficient = zone.regression ? backcast.neededMeterCoefficient(index) : blank;
        if (isBlank(coefficient))
            continue;
        const double penetration = basePenetration(zone);
        unmetered[0].values.push_back(1 - penetration);
        needed.push_back(
            coefficient -
            (lessLosses ? std::pow(resolver.valueOf(zone.regression->meter.losses), penetration) : 0));
    }
    const std::optional<stats::LeastSquares> line =
        needed.size() < 3 ? std::nullopt : stats::leastSquares(unmetered, needed);
    return line && line->dropped.isEmpty() ? line : std::nullopt;
}

void fitMeterSlopes(Resolver& resolver) {
    const QString key = meterKey + ".slope";
    std::map<MeterForm, std::optional<stats::LeastSquares>> lines;
    for (ZoneInputs& zone : resolver.inputs.zones) {
        if (!zone.regression || zone.regression->meter.form == MeterForm::Static ||
            resolver.settings.text(key, {zone.name}) != autoWord)
            continue;
        regression::MeterCurve<ParameterId>& meter = zone.regression->meter;
        if (!lines.contains(meter.form))
            lines[meter.form] = fitMeterLine(resolver, meter.form == MeterForm::DoubleDynamic);
        const std::optional<stats::LeastSquares>& line = lines[meter.form];
        if (!line) {
            resolver.problems.error(resolver.settings.place(key, {zone.name}),
                                    Tr::tr("The meter coefficient's slope cannot be fitted."),
                                    Tr::tr("It needs three zones with this model, both kinds of home and "
                                           "different meter penetrations. Otherwise type it."));
            return;
        }
        meter.slope = estimatedMeterTerm(resolver, key, line->estimates[1], line->standardErrors[1]);
        if (resolver.settings.value(meterKey + ".intercept", {zone.name}).isDefault())
            meter.intercept = estimatedMeterTerm(resolver, meterKey + ".intercept", line->estimates[0], 0);
        resolver.inputs.factors.push_back({zone.name, key, line->estimates[1],
                                           Tr::tr("fitted to %1 zones; standard error %2")
                                               .arg(line->fitted.size())
                                               .arg(line->standardErrors[1], 0, 'g', 3)});
    }
}

} // namespace

bool usesRegression(const Settings& settings, const QString& zone) {
    return settings.text("model", {zone}) == regressionModelWord;
}

void resolveRegressions(Resolver& resolver) {
    Inputs& inputs = resolver.inputs;
    CoefficientResolver coefficients(resolver);
    size_t count = 0;
    for (ZoneInputs& zone : inputs.zones) {
        RegressionInputs model{.baseYear = inputs.baseYear};
        if (!usesRegression(resolver.settings, zone.name) || !coefficients.resolve(model, zone.name))
            continue;
        ++count;
        zone.regression = std::move(model);
        resolveMeterCurve(resolver, zone, coefficients.fitOf(*zone.regression));
        for (int cohort = existingCohort; cohort < std::ssize(zone.cohorts); ++cohort) {
            zone.cohorts[cohort].calibratedAsSwitch = false;
            zone.cohorts[cohort].smartSaving =
                resolver.parameter("smart_saving", {zone.name, inputs.cohorts[cohort]});
        }
    }
    if (count == 0)
        return;
    resolveDemographics(resolver);
    fitMeterSlopes(resolver);
}

} // namespace tapcast
