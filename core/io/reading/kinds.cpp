#include "core/io/reading/kinds.h"

#include "core/base/tr.h"
#include "core/base/unit_conversion.h"
#include "core/io/table_reader.h"
#include "core/project/tables/definitions.h"

namespace tapcast::io {
namespace {

ColumnSchema typedColumn(const QString& name, ColumnType type, const QString& title, Need need,
                         const QString& help) {
    return {{name, type, title}, need, help};
}

const std::vector<TableSchema>& otherKinds() {
    using enum ColumnType;
    static const std::vector<TableSchema> all = {
        {kinds::billing,
         Tr::tr("Billing records"),
         Tr::tr("Metered use, a row for each bill."),
         {textColumn("location", Tr::tr("Location"), Need::Value, Tr::tr("The home or account.")),
          typedColumn("month", Date, Tr::tr("Month"), Need::Value, Tr::tr("The month of the bill.")),
          typedColumn("use", Number, Tr::tr("Use"), Need::Column, Tr::tr("Daily use, or the bill's volume.")),
          typedColumn("days", Number, Tr::tr("Days"), Need::Optional, Tr::tr("The days that it covers.")),
          textColumn("class", Tr::tr("Class"), Need::Optional, Tr::tr("The kind of customer."))}},
        {kinds::flows,
         Tr::tr("Flows"),
         Tr::tr("Meter readings: a time and a column for each DMA, or a row for each reading."),
         {textColumn("dma", Tr::tr("DMA"), Need::Optional, Tr::tr("The district metered area.")),
          typedColumn("time", Time, Tr::tr("Time"), Need::Value, Tr::tr("On the local clock.")),
          {{"flow", Number, Tr::tr("Flow (m³/h)")}, Need::Optional, Tr::tr("The reading."), Quantity::Flow}}},
        {kinds::holidays,
         Tr::tr("Holidays"),
         Tr::tr("Public holidays."),
         {typedColumn("date", Date, Tr::tr("Date"), Need::Value, Tr::tr("The day.")),
          textColumn("title", Tr::tr("Title"), Need::Optional, Tr::tr("Its name."))}},
        {kinds::shares,
         Tr::tr("Area shares"),
         Tr::tr("The part of each local authority that lies in each zone."),
         {textColumn("area", Tr::tr("Area"), Need::Value, Tr::tr("Its name or ONS code.")),
          zoneColumn(Need::Value),
          amountColumn("share", Tr::tr("Share"), Quantity::Fraction, Need::Optional,
                       Tr::tr("A fraction; the whole area if there is no such column."))}},
        {kinds::data, Tr::tr("Data"), Tr::tr("Any columns.")},
    };
    return all;
}

/// By field, or by table.field where the table matters.
const QHash<QString, QString> synonyms = {
    {"zone", "wrz zonename wrzname resourcezone waterresourcezone supplyzone area areaname localauthority"},
    {"shares.zone", "wrz zonename wrzname resourcezone waterresourcezone"},
    {"year", "financialyear reportingyear fiscalyear fy yr period"},
    {"status", "meterstatus meteringstatus metering billingstatus type"},
    {"population", "householdpopulation pop people persons residents totalpopulation"},
    {"properties", "households homes householdproperties props dwellings totalproperties"},
    {"annual_return.ml_d", "consumption householdconsumption householddemand use usage volume"},
    {"distribution_input.ml_d", "di demand production supply flow volume total value"},
    {"forecast", "forecastname growthforecast projection growth scenario variant"},
    {"strategy", "meteringstrategy scenario"},
    {"optant", "meteroptants"},
    {"demolitions", "demolition demolished"},
    {"scenarios.scenario", "name"},
    {"key", "setting"},
    {"note", "notes comment source"},
    {"date", "day month yearmonth time datetime timestamp period"},
    {"holidays.date", "day holiday"},
    {"station", "site stationname"},
    {"tmax", "maxtemp maxtemperature maximumtemperature tempmax temperaturemax temperature2mmax max tx"},
    {"tmin", "mintemp mintemperature minimumtemperature tempmin temperaturemin temperature2mmin min tn"},
    {"tmean", "meantemp meantemperature temperaturemean temperature2mmean tavg temperature airtemperature "
              "temperature2m temp"},
    {"rain", "rainfall rainfalldepth precipitation precipitationsum precip prcp rainsum"},
    {"sunshine", "sun sunhours"},
    {"evaporation", "evap pet evapotranspiration et0faoevapotranspiration"},
    {"non_household", "nhh nonhouseholddemand"},
    {"location", "locationid custid customerid customer account accountid accountnumber propertyid property "
                 "premise meterid meter home id postalcode postcode"},
    {"month", "date yearmonth usagedate billdate readdate billingmonth period"},
    {"use", "usage consumption volume wateruse dailyuse total value"},
    {"days", "billingdays billdays"},
    {"class", "customerclass custclass category"},
    {"dma", "dmaname dmaid district meter logger zone"},
    {"flows.time", "datetime timestamp date"},
    {"flow", "flowrate inflow value reading"},
    {"title", "name description"},
    {"area", "areacode code areaname localauthority authority district la"},
    {"share", "fraction proportion weight percent"},
};

const QHash<QString, QString> choiceSynonyms = {
    {"measured", "metered m measuredhousehold measuredhouseholds mhh"},
    {"unmeasured", "unmetered nonmetered notmetered u unmeasuredhousehold unmeasuredhouseholds uhh"},
};

} // namespace

QString headingKey(const QString& text) {
    QString key;
    for (const QChar c : text.normalized(QString::NormalizationForm_KD)) {
        if (c.isLetterOrNumber())
            key += c.toCaseFolded();
    }
    return key;
}

QStringList headingKeysOf(const TableSchema& schema, const ColumnSchema& field) {
    const ColumnHeading& heading = field.heading;
    const QString others = synonyms.value(schema.name + '.' + heading.name, synonyms.value(heading.name));
    return QStringList{headingKey(heading.name), headingKey(heading.label().section('(', 0, 0))} +
           others.split(' ', Qt::SkipEmptyParts);
}

QString unitOf(const TableSchema& schema, const ColumnSchema& field) {
    return schema.name == kinds::flows && field.quantity == Quantity::Flow ? "m3/h"
                                                                           : standardUnit(field.quantity);
}

QString choiceFor(const ColumnSchema& field, const QString& text) {
    const QString key = headingKey(text);
    for (const QString& choice : field.choices) {
        if (key == headingKey(choice) ||
            choiceSynonyms.value(choice).split(' ', Qt::SkipEmptyParts).contains(key))
            return choice;
    }
    return {};
}

bool namesTable(const QString& name, const TableSchema& schema) {
    const QString key = headingKey(name);
    return !key.isEmpty() && (key == headingKey(schema.name) || key == headingKey(schema.title));
}

} // namespace tapcast::io

namespace tapcast {

QStringList readableKinds() {
    QStringList names;
    for (const std::vector<TableSchema>* schemas : {&projectSchemas(), &io::otherKinds()}) {
        for (const TableSchema& schema : *schemas)
            names << schema.name;
    }
    return names;
}

const TableSchema* schemaOfKind(const QString& kind) {
    const auto found = std::ranges::find(io::otherKinds(), kind, &TableSchema::name);
    return found == io::otherKinds().end() ? findSchema(kind) : &*found;
}

} // namespace tapcast
