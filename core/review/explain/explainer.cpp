#include "core/review/explain/explainer.h"

#include "core/base/tr.h"
#include "core/project/cohorts.h"
#include "core/review/figures.h"

namespace tapcast {

Explainer::Explainer(const Project& project, const Forecast& explained)
    : forecast(explained), m_project(project), m_inputs(explained.inputs()),
      m_values(explained.values().data()), m_settings(project, m_inputs.scenario) {
    for (const Factor& factor : m_inputs.factors)
        m_factorOrigins.insert({factor.zone, factor.key}, factor.origin);
}

Step Explainer::summed(const Figure& figure, const Slice& slice, int year,
                       Step (Explainer::*ofPart)(const Slice&, int) const) const {
    const Forecast::Parts range = forecast.rangesOf(slice);
    std::vector<Step> zones;
    for (int zone = range.firstZone; zone < range.endZone; ++zone) {
        std::vector<Step> cohorts;
        for (int cohort = range.firstCohort; cohort < range.endCohort; ++cohort) {
            const Slice part{zone, cohort, slice.planning};
            if (forecast.at(part, year).isEmpty())
                continue;
            cohorts.push_back((this->*ofPart)(part, year));
            cohorts.back().label = cohortLabel(forecast.cohorts()[cohort]);
        }
        const QString& name = forecast.zones()[zone];
        zones.push_back(cohorts.size() == 1 && slice.cohort < forecast.measured()
                            ? productStep(name, figure.unit, std::move(cohorts))
                            : sumStep(name, figure.unit, std::move(cohorts)));
    }
    return zones.size() == 1 ? productStep(figure.label, figure.unit, std::move(zones))
                             : sumStep(figure.label, figure.unit, std::move(zones));
}

Step Explainer::setting(ParameterId id, const Slice& part) const {
    const Parameter& parameter = m_inputs.parameters[id];
    const Where where{forecast.zones()[part.zone], forecast.cohorts()[part.cohort]};
    QString workedOut = m_factorOrigins.value({where.zone, parameter.key});
    const SettingSpec* spec = m_settings.catalogue().find(parameter.key);
    if (!spec)
        return givenStep(parameter.key, m_values[id], {}, workedOut);
    const Setting& given = m_settings.value(spec->key, where);
    if (given.number() == m_values[id])
        workedOut.clear();
    QStringList origin = {workedOut.isEmpty() ? describeOrigin(given, m_inputs.scenario) : workedOut,
                          !given.isDefault()    ? given.note
                          : workedOut.isEmpty() ? spec->source
                                                : QString()};
    origin.removeAll({});
    return givenStep(parameter.year ? spec->label + ", " + m_inputs.yearText(*parameter.year) : spec->label,
                     m_values[id], spec->unit, origin.join(": "), m_settings.place(spec->key, where));
}

Step Explainer::onSeries(const QString& label, double value, const DatedSeries& series,
                         const Slice& part) const {
    Step step =
        givenStep(label, value, {}, Tr::tr("straight between these points, and level after the last"));
    for (const DatedPoint& point : series) {
        step.parts.push_back(setting(point.value, part));
        step.unit = step.parts.back().unit;
    }
    return step;
}

Step Explainer::reported(int zone, Status status, const QString& column) const {
    const Table& table = m_project.table(tables::annualReturn);
    const QString statusName = status == Measured ? measuredGroup : builtInCohorts()[unmeasuredCohort];
    Place place = table.place();
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column("year").number(row) == m_inputs.baseYear &&
            table.column("zone").text(row) == forecast.zones()[zone] &&
            table.column("status").text(row) == statusName)
            place = table.place(row, column);
    }
    const BaseReturn& base = m_inputs.zones[zone].base.at(status);
    const Figure& figure = *findFigure(column);
    return givenStep(figure.label + ", " + cohortLabel(statusName).toLower(),
                     column == "ml_d"         ? base.mlD
                     : column == "properties" ? base.homes
                                              : base.people,
                     figure.unit, Tr::tr("annual return, %1").arg(m_inputs.yearText(m_inputs.baseYear)),
                     place);
}

Step Explainer::withError(Step step, ParameterId error, const Slice& part) const {
    if (m_values[error] == 0)
        return step;
    return {step.label,
            step.value * (1 + m_values[error]),
            step.unit,
            "{0} × (1 + {1})",
            {step, setting(error, part)}};
}

} // namespace tapcast
