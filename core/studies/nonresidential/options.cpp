#include "core/base/tr.h"
#include "core/studies/econometric/rules.h"
#include "core/studies/nonresidential/series.h"

namespace tapcast::nonresidential {

const std::vector<StudyOption>& optionList() {
    const auto column = [](const QString& name, const QString& label) {
        return StudyOption{
            name + "-column", "COL", label, {}, Tr::tr("Where it is not called %1.").arg(name)};
    };
    static const std::vector<StudyOption> options = {
        {"level-year",
         "YEAR",
         Tr::tr("Year of the level"),
         {},
         Tr::tr(
             "The year whose weather-corrected use is carried forward (default: the last twelve months).")},
        {"holdout", "N", Tr::tr("Months held out"), "24",
         Tr::tr("The hindcast forecasts these last months from a fit without them. The forecast itself uses "
                "them all.")},
        {"elasticity", "E", Tr::tr("Price elasticity"), "-0.264",
         Tr::tr("For the hindcast and the bias correction, where there is a prices table.")},
        {"leave-out",
         "SEGMENT,…",
         Tr::tr("Segments left out"),
         {},
         Tr::tr("Segments not to model, such as the largest users.")},
        {"preset",
         "NAME",
         Tr::tr("Preset rules"),
         {},
         Tr::tr("Without a rules table: sydney gives Sydney Water's segments, from property_type."),
         {econometric::sydneyPreset}},
        {"year-start-month", "N", Tr::tr("First month of the year"), "4",
         Tr::tr("Where the year of the level, and each year of past weather, starts.")},
        column("month", Tr::tr("Month column")),
        column("volume", Tr::tr("Volume column")),
        econometric::volumeUnitOption(),
        column("segment", Tr::tr("Segment column")),
        column("zone", Tr::tr("Zone column")),
        column("properties", Tr::tr("Properties column"))};
    return options;
}

Options optionsOf(const QMap<QString, QString>& texts, Problems& problems) {
    OptionReader reader(texts, problems);
    Options options{reader.text("month-column"),         reader.text("volume-column"),
                    reader.text("segment-column"),       reader.text("zone-column"),
                    reader.text("properties-column"),    reader.text("volume-unit"),
                    !reader.text("preset").isEmpty(),    econometric::listedIn(reader.text("leave-out")),
                    parseYear(reader.text("level-year"))};
    if (!options.levelYear && !reader.text("level-year").isEmpty())
        reader.refuse("level-year", Tr::tr("Write it like 2021-22."));
    reader.choice("preset", {econometric::sydneyPreset});
    reader.choice("volume-unit", econometric::volumeUnitOption().choices);
    options.yearStartMonth = reader.whole("year-start-month", 1, 12).value_or(options.yearStartMonth);
    options.holdout = reader.whole("holdout", 0, 600).value_or(options.holdout);
    options.elasticity = reader.number("elasticity", -2, 0).value_or(options.elasticity);
    return options;
}

} // namespace tapcast::nonresidential
