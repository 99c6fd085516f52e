#include "ui/studies/result_words.h"

#include "core/base/tr.h"
#include "core/studies/flows/scenarios.h"
#include "ui/display.h"

namespace tapcast {
namespace {

using Words = QHash<QString, QString>;

Words statisticWords() {
    return {{"n", Tr::tr("Rows fitted")},
            {"rows_dropped", Tr::tr("Rows dropped")},
            {"r_squared", Tr::tr("R²")},
            {"adj_r_squared", Tr::tr("Adjusted R²")},
            {"residual_se", Tr::tr("Residual standard error")},
            {"aic", Tr::tr("AIC")},
            {"bic", Tr::tr("BIC")},
            {"f", Tr::tr("F")},
            {"df_model", Tr::tr("Degrees of freedom, model")},
            {"df_residual", Tr::tr("Degrees of freedom, residual")},
            {"f_p", Tr::tr("p of F")},
            {"residual_min", Tr::tr("Lowest residual")},
            {"residual_q1", Tr::tr("Lower quartile of residuals")},
            {"residual_median", Tr::tr("Median residual")},
            {"residual_q3", Tr::tr("Upper quartile of residuals")},
            {"residual_max", Tr::tr("Highest residual")},
            {"rows_filtered", Tr::tr("Rows left out by the filter")},
            {"clusters", Tr::tr("Clusters")}};
}

Words ruleWords() {
    return {{"no_property_or_date", Tr::tr("No property or date")},
            {"no_property_record", Tr::tr("No property record")},
            {"outside_survey", Tr::tr("Outside every survey")},
            {"blank", Tr::tr("No reading")},
            {"negative", Tr::tr("Negative")},
            {"repeated_day", Tr::tr("Repeated day")},
            {"too_few_days", Tr::tr("Too few days")},
            {"kept", Tr::tr("Kept")}};
}

Words termWords() {
    return {{"lag(log_use,1)", Tr::tr("Last quarter's use (log)")},
            {"price_rise", Tr::tr("Price, if it rose or held")},
            {"price_fall", Tr::tr("Price, if it fell")},
            {"season_mar_may", Tr::tr("March to May")},
            {"season_jun_aug", Tr::tr("June to August")},
            {"season_sep_nov", Tr::tr("September to November")},
            {"tmax_anomaly", Tr::tr("Temperature anomaly")},
            {"rain_anomaly", Tr::tr("Rain anomaly")},
            {"evaporation_anomaly", Tr::tr("Evaporation anomaly")},
            {"days_over_30", Tr::tr("Days over 30 °C")},
            {"days_over_40", Tr::tr("Days over 40 °C")},
            {"days_over_2mm", Tr::tr("Days with over 2 mm")},
            {"run_without_rain", Tr::tr("Longest run without rain")},
            {"run_up_to_1mm", Tr::tr("Longest run with at most 1 mm")},
            {"trend", Tr::tr("Trend")}};
}

void reword(Table& table, const QString& name, const Words& words, qsizetype firstRow = 0) {
    const int index = table.indexOf(name);
    for (qsizetype row = firstRow; index >= 0 && table.column(index).isText() && row < table.rowCount();
         ++row) {
        const QString key = table.text(row, index);
        table.set(row, index,
                  key.startsWith("flag:") ? Tr::tr("Flagged %1").arg(key.section(':', 1))
                                          : words.value(key, key));
    }
}

/// A count and an R² share these columns, so no number of decimals would suit both.
void showSignificantDigits(Table& table) {
    for (int index = 1; index < table.columnCount(); ++index) {
        ColumnHeading heading = table.column(index).heading();
        heading.decimals = fiveDigits;
        table.setHeading(index, heading);
    }
}

/// Each term comes once for each share of the rows, and the chart beside them knows it by its number.
Table numberedRefits(const Table& refits) {
    Table table(refits.name(), {});
    table.addColumn(refits.column("fraction"));
    for (const Column& column : refits.columns()) {
        if (table.indexOf(column.name()) < 0)
            table.addColumn(column);
    }
    const QStringList terms = refits.column("term").distinct();
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const QString term = refits.column("term").text(row);
        table.set(row, table.indexOf("term"), QString::number(terms.indexOf(term) + 1) + ". " + term);
    }
    return table;
}

} // namespace

Table resultInWords(Table result) {
    const QString name = result.name();
    if (name == u"resampling" && result.indexOf("fraction") >= 0 && result.indexOf("term") >= 0)
        return numberedRefits(result);
    if (name == u"comparison" || name == u"gaps" || result.indexOf("statistic") == 0) {
        // The statistics follow the terms, which may be named anything.
        constexpr qsizetype statisticsCompared = 7;
        reword(result, "item", statisticWords(),
               std::max<qsizetype>(result.rowCount() - statisticsCompared, 0));
        reword(result, "statistic", statisticWords());
        showSignificantDigits(result);
    } else if (name == u"removed") {
        reword(result, "rule", ruleWords());
    } else if (name == u"coefficients") {
        reword(result, "term", termWords());
    } else if (name == u"variables") {
        Words days;
        for (const flows::ScenarioKind& kind : flows::scenarioKinds())
            days.insert(kind.key, kind.title);
        reword(result, "scenario", days);
    }
    return result;
}

} // namespace tapcast
