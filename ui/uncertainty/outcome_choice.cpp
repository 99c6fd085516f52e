#include "ui/uncertainty/outcome_choice.h"

#include "core/base/tr.h"
#include "ui/charts/forecast_charts.h"

#include <algorithm>

namespace tapcast {

DemandMeasure demandMeasureOf(const View& view) {
    return view.reading == Reading::Phc   ? DemandMeasure::Phc
           : view.reading == Reading::Pcc ? DemandMeasure::Pcc
                                          : DemandMeasure::MlD;
}

std::optional<Outcome> outcomeOf(const ChartSource& source, int year) {
    const Inputs& inputs = source.forecast().inputs();
    const std::optional<Slice> slice = source.view.sliceIn(source.forecast());
    if (!slice)
        return std::nullopt;
    return Outcome{*slice, demandMeasureOf(source.view), std::clamp(year, inputs.baseYear, inputs.finalYear)};
}

QString outcomeTitle(const ChartSource& source, const Outcome& outcome) {
    return Tr::tr("%1 in %2: %3")
        .arg(infoOf(inWater(source.view).reading).name, source.forecast().inputs().yearText(outcome.year),
             describe(source.view));
}

Chart failedChart(const Problems& problems) {
    const Problems tidy = problems.tidied();
    return emptyChart(tidy.empty() ? QString()
                                   : tidy.list().front().message + "\n\n" + tidy.list().front().remedy);
}

YearBox::YearBox(Workspace& workspace, int year, const std::function<void()>& onPick)
    : ChoiceBox(
          [this, onPick](const QString& word) {
              m_year = word.toInt();
              onPick();
          },
          7),
      m_workspace(workspace), m_year(year) {
    workspace.follow(this, Workspace::Forecasts, [this] { list(); });
}

void YearBox::setYear(int year) {
    m_year = year;
    list();
}

void YearBox::list() {
    const auto& forecast = m_workspace.results().forecast;
    setEnabled(forecast != nullptr);
    if (!forecast)
        return;
    const Inputs& inputs = forecast->inputs();
    std::vector<SettingWord> years;
    for (int each = inputs.baseYear; each <= inputs.finalYear; ++each)
        years.push_back({QString::number(each), inputs.yearText(each)});
    setChoices(years, QString::number(std::clamp(m_year, inputs.baseYear, inputs.finalYear)));
}

} // namespace tapcast
