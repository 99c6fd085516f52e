#include "core/forecast/stages/regression.h"

#include "core/base/tr.h"
#include "core/project/regression.h"
#include "core/review/explain/explainer.h"

namespace tapcast {

Step Explainer::linearUse(const Slice& part, int year) const {
    const ZoneInputs& zone = zoneOf(part);
    const RegressionInputs& model = zone.regression.value(); // NOLINT(bugprone-unchecked-optional-access)
    const Step perHome = occupancy(part, year);
    std::vector<Step> terms;
    for (size_t index = 0; index < model.terms.size(); ++index) {
        const RegressionTerm& term = model.terms[index];
        Step coefficient = setting(term.coefficient, part);
        coefficient.label = Tr::tr("Coefficient");
        coefficient.value = forecast.records[part.zone].coefficients[index];
        // With one coefficient of 1, the model gives that term's driver.
        std::vector<double> alone(model.terms.size());
        alone[index] = 1;
        const double mean = stages::linearUse(model, part.cohort, year, alone.data(), m_values,
                                              zone.errors.spreads[year - m_inputs.baseYear].population)
                                .litres(perHome.value);
        Step driver = givenStep(Tr::tr("Mean per home"), mean, {}, Tr::tr("demographics table"),
                                {.table = tables::demographics, .zone = zone.name});
        if (term.kind == RegressionTerm::Occupancy) {
            driver = perHome.brief();
        } else if (term.kind == RegressionTerm::Adults || term.kind == RegressionTerm::Children) {
            Step share = driver;
            share.label = Tr::tr("Share of people");
            share.value = stages::shareOf(mean, perHome.value);
            driver = productStep(driver.label, {}, {perHome.brief(), share});
        }
        terms.push_back(productStep(term.driver, Tr::tr("l/home/day"),
                                    term.kind == RegressionTerm::Constant
                                        ? std::vector{coefficient}
                                        : std::vector{coefficient, driver}));
    }
    Step sum = sumStep(Tr::tr("Modelled use"), Tr::tr("l/home/day"), terms);
    sum.parts.push_back(perHome);
    return sum;
}

Step Explainer::meterCoefficient(const Slice& part, int year) const {
    const auto& meter = zoneOf(part).regression.value().meter; // NOLINT(bugprone-unchecked-optional-access)
    const ZoneRecord& record = forecast.records[part.zone];
    const QString label = Tr::tr("Meter coefficient");
    const QString unit = Tr::tr("l/home/day");
    const auto homesOf = [&](int cohort, const QString& name) {
        return Step{name, forecast.at({part.zone, cohort}, year).homes, Tr::tr("homes")};
    };
    const Step metered = ratioStep(Tr::tr("Meter penetration"), Tr::tr("share of homes"),
                                   homesOf(forecast.measured(), Tr::tr("Measured homes")),
                                   homesOf(forecast.all(), Tr::tr("All homes")));
    const Step added = givenStep(Tr::tr("Calibration"), record.meterAdded, unit,
                                 Tr::tr("added to the meter coefficient to match the measured return"));
    const Step slope = setting(meter.slope, part);
    const double sloped = slope.value * (1 - metered.value) + added.value;
    if (meter.form == regression::MeterForm::Static)
        return sumStep(label, unit, {setting(meter.constant, part), added});
    if (meter.form == regression::MeterForm::Dynamic)
        return {label,
                sloped + m_values[meter.intercept],
                unit,
                "{0} × (1 − {1}) + {2} + {3}",
                {slope, metered, setting(meter.intercept, part), added}};
    Step curve{label,
               sloped + std::pow(m_values[meter.losses], metered.value),
               unit,
               "{0} × (1 − {1}) + {2}^{1} + {3}",
               {slope, metered, setting(meter.losses, part), added}};
    const double used = record.meterCoefficients[year - m_inputs.baseYear];
    if (used <= curve.value + 1e-9)
        return curve;
    const Step most = givenStep(Tr::tr("Most saved so far"), used * metered.value, unit,
                                Tr::tr("the total saving is held at its highest"));
    return {label, used, unit, "max({0}, {1} ÷ {2})", {curve, most, metered.brief()}};
}

Step Explainer::regressionInBaseYear(const Slice& part) const {
    Step modelled = linearUse(part, m_inputs.baseYear);
    if (part.cohort == unmeasuredCohort)
        return modelled;
    const Step meter = meterCoefficient(part, m_inputs.baseYear);
    const Step smart = setting(zoneOf(part).cohorts[part.cohort].smartSaving, part);
    return {Tr::tr("Use per home"),
            (modelled.value - meter.value) * (1 - smart.value),
            modelled.unit,
            "({0} − {1}) × (1 − {2})",
            {modelled, meter, smart}};
}

Step Explainer::regressionUse(const Slice& part, int year) const {
    const ZoneInputs& zone = zoneOf(part);
    const RegressionInputs& model = zone.regression.value(); // NOLINT(bugprone-unchecked-optional-access)
    const Status status = zone.base[Unmeasured].homes > 0 ? Unmeasured : Measured;
    std::vector<Step> cohorts;
    for (int cohort = 0; cohort < firstSwitchedCohort; ++cohort) {
        if ((cohort == unmeasuredCohort) == (status == Unmeasured) &&
            !forecast.at({part.zone, cohort}, m_inputs.baseYear).isEmpty())
            cohorts.push_back(modelledInBaseYear({part.zone, cohort}));
    }
    const Step calibrated =
        ratioStep(Tr::tr("Calibration"), Tr::tr("factor"), normalBaseDemand(part.zone, status),
                  sumStep(Tr::tr("Base year as modelled"), Tr::tr("Ml/d"), cohorts));
    const double factor = calibrated.value;
    const Step modelled = linearUse(part, year);
    const Step trend =
        onSeries(Tr::tr("Trend"), stages::trendChange(model, m_values, year), model.trend, part);
    Step use{Tr::tr("Use per home"),
             std::max(modelled.value, 0.0) * factor * (1 + trend.value),
             modelled.unit,
             "max({0}, 0) × {1} × (1 + {2})",
             {modelled, calibrated, trend}};
    if (part.cohort == unmeasuredCohort)
        return use;
    const Step meter = meterCoefficient(part, year);
    const Step smart = setting(zone.cohorts[part.cohort].smartSaving, part);
    return {use.label,
            std::max(modelled.value - meter.value, 0.0) * factor * (1 + trend.value) * (1 - smart.value),
            use.unit,
            "max({0} − {1}, 0) × {2} × (1 + {3}) × (1 − {4})",
            {modelled, meter, calibrated, trend, smart}};
}

} // namespace tapcast
