#include "core/forecast/stages/micro_components.h"

#include "core/base/tr.h"
#include "core/forecast/stages/overlays.h"
#include "core/project/cohorts.h"
#include "core/review/explain/explainer.h"

namespace tapcast {

Step Explainer::componentUse(const Slice& part, int component, int year, const Step& logOccupancy) const {
    const ComponentInputs& inputs = modelOf(part).components[component];
    const int until = stages::trendYear(modelOf(part), m_inputs.baseYear, year);
    Step use{componentLabel(m_inputs.components[component]), 1, Tr::tr("l/home/day")};
    const auto slot = [&use](const Step& step) {
        use.parts.push_back(step);
        return QString("{%1}").arg(use.parts.size() - 1);
    };
    const auto field = [&](OvfField which) {
        const FieldInputs& own = inputs.fields.at(static_cast<size_t>(which));
        Step step = setting(own.base, part);
        if (!own.trend.empty() && until > m_inputs.baseYear) {
            const Step start = step;
            step = onSeries({}, stages::fieldValue(own, m_values, m_inputs.baseYear, until), own.trend, part);
            step.parts.insert(step.parts.begin(), start);
        }
        step.label = fieldLabel(which);
        return step;
    };
    const Step ownership = field(OvfField::Ownership);
    use.value = ownership.value;
    use.pattern = slot(ownership);
    QString logSlot;
    for (const auto& [level, slope] : {std::pair(field(OvfField::Volume), field(OvfField::VolumeSlope)),
                                       {field(OvfField::Frequency), field(OvfField::FrequencySlope)}}) {
        use.value *= level.value + slope.value * logOccupancy.value;
        QString term = slot(level);
        if (slope.value != 0) {
            term += " + " + slot(slope);
            logSlot = logSlot.isEmpty() ? slot(logOccupancy) : logSlot;
            term = '(' + term + " × " + logSlot + ')';
        }
        use.pattern += " × " + term;
    }
    if (const double rate = m_values[inputs.rate]; rate != 0) {
        use.value *= std::pow(1 + rate, until - m_inputs.baseYear);
        use.pattern +=
            " × (1 + " + slot(setting(inputs.rate, part)) + ")^" + QString::number(until - m_inputs.baseYear);
    }
    return use;
}

Step Explainer::modelUse(const Slice& part, int year, const Step& atOccupancy, bool inFull) const {
    const Step logOccupancy{Tr::tr("ln occupancy"),
                            std::log(std::max(atOccupancy.value, 1.0)),
                            {},
                            "ln(max({0}, 1))",
                            {atOccupancy}};
    std::vector<Step> components;
    for (int index = 0; index < m_inputs.components.size(); ++index) {
        const Step use = componentUse(part, index, year, logOccupancy.brief());
        components.push_back(inFull ? use : use.brief());
    }
    Step sum = sumStep(Tr::tr("Modelled use"), Tr::tr("l/home/day"), components);
    sum.parts.push_back(logOccupancy);
    return sum;
}

Step Explainer::normalBaseDemand(int zone, Status status) const {
    const ZoneInputs& inputs = m_inputs.zones[zone];
    const Slice all{zone, forecast.all()};
    return productStep(Tr::tr("Base year in normal weather"), Tr::tr("Ml/d"),
                       {withError(reported(zone, status, "ml_d"), inputs.errors.baseDemand.at(status), all),
                        setting(inputs.base.at(status).normalFactor, all)});
}

Step Explainer::modelledInBaseYear(const Slice& part) const {
    const int year = m_inputs.baseYear;
    const Step use = zoneOf(part).regression ? regressionInBaseYear(part)
                                             : modelUse(part, year, occupancy(part, year).brief(), false);
    Step step = megalitresStep(cohortLabel(forecast.cohorts()[part.cohort]), homes(part, year), use);
    if (const Step uplift = overlays(part, year); uplift.value != 1) {
        step.value *= uplift.value;
        step.pattern += " × {2}";
        step.parts.push_back(uplift);
    }
    return step;
}

Step Explainer::calibration(const Slice& part) const {
    const ZoneInputs& zone = zoneOf(part);
    const QString label = Tr::tr("Calibration");
    const QString unit = Tr::tr("factor");
    const QString modelled = Tr::tr("Base year as modelled");
    const bool hasUnmeasured = zone.base[Unmeasured].homes > 0;
    const auto isSwitch = [&](int cohort) {
        return hasUnmeasured && zone.cohorts[cohort].calibratedAsSwitch;
    };
    const Slice pool{part.zone, unmeasuredCohort};
    if (isSwitch(part.cohort)) {
        const Step atOccupancy = occupancy(pool, m_inputs.baseYear).brief();
        const Step unmeasured =
            productStep(Tr::tr("An unmeasured home's use"), Tr::tr("l/home/day"),
                        {modelUse(pool, m_inputs.baseYear, atOccupancy, false), calibration(pool)});
        const Step meter = setting(zone.cohorts[part.cohort].meterSaving, part);
        const Step smart = setting(zone.cohorts[part.cohort].smartSaving, part);
        const Step own = modelUse(part, m_inputs.baseYear, atOccupancy, false);
        return {label,
                unmeasured.value * (1 - meter.value) * (1 - smart.value) / own.value,
                unit,
                "{0} × (1 − {1}) × (1 − {2}) ÷ {3}",
                {unmeasured, meter, smart, own},
                Tr::tr("at the base year's unmeasured occupancy")};
    }
    if (hasUnmeasured && (part.cohort == unmeasuredCohort || zone.base[Measured].homes == 0))
        return ratioStep(label, unit, normalBaseDemand(part.zone, Unmeasured),
                         productStep(modelled, {}, {modelledInBaseYear(pool)}));

    Step toMatch = normalBaseDemand(part.zone, Measured);
    std::vector<Step> cohorts;
    for (int cohort = existingCohort; cohort < forecast.measured(); ++cohort) {
        const Slice other{part.zone, cohort};
        if (forecast.at(other, m_inputs.baseYear).isEmpty())
            continue;
        const Step own = modelledInBaseYear(other);
        if (!isSwitch(cohort)) {
            cohorts.push_back(own);
            continue;
        }
        const Step factor = calibration(other);
        toMatch = {Tr::tr("Left to match"),
                   std::max(toMatch.value - own.value * factor.value, 0.0),
                   toMatch.unit,
                   "max({0} − {1} × {2}, 0)",
                   {toMatch, own, factor}};
    }
    return ratioStep(label, unit, toMatch, sumStep(modelled, toMatch.unit, cohorts));
}

Step Explainer::microComponentUse(const Slice& part, int year) const {
    return productStep(Tr::tr("Use per home"), Tr::tr("l/home/day"),
                       {modelUse(part, year, occupancy(part, year), true), calibration(part)});
}

} // namespace tapcast
