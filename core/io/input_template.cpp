#include "core/io/input_template.h"

#include "core/base/tr.h"
#include "core/io/workbook_writer.h"
#include "core/project/catalogue.h"

namespace tapcast {
namespace {

QString describeNeed(Need need) {
    switch (need) {
    case Need::Value:
        return Tr::tr("in every row");
    case Need::Column:
        return Tr::tr("may be blank");
    case Need::Optional:
        break;
    }
    return Tr::tr("optional");
}

Table textTable(const QString& name, const QStringList& titles) {
    Table table(name, {});
    for (const QString& title : titles)
        table.addColumn(Column({title}));
    return table;
}

Table guide(const std::vector<TableSchema>& schemas) {
    Table table =
        textTable(guideSheet, {Tr::tr("Sheet"), Tr::tr("Column"), Tr::tr("Needed"), Tr::tr("Notes")});
    const QString none;
    table.appendRow(
        {none, none, none,
         Tr::tr("Fill in annual_return and growth; the other sheets may stay as they are. Then open "
                "this workbook in Tapcast. Write years as 2021-22. To use another unit, name it "
                "in the heading, as in Population (000s).")});
    for (const TableSchema& schema : schemas) {
        table.appendRow({});
        table.appendRow({schema.name, none, none, schema.help});
        for (const ColumnSchema& field : schema.columns)
            table.appendRow({none, field.heading.label(), describeNeed(field.need), field.help});
    }
    return table;
}

Table settingKeys() {
    Table table = textTable(settingKeysSheet, {Tr::tr("Key"), Tr::tr("Setting"), Tr::tr("Unit"),
                                               Tr::tr("Default"), Tr::tr("Notes")});
    const Catalogue catalogue{Project()};
    for (const SettingSpec* spec : catalogue.specs())
        table.appendRow({spec->key, spec->label, spec->unit,
                         spec->defaults.empty() ? QString() : spec->defaults.front().text(), spec->help});
    return table;
}

WorkbookSheet blankSheet(const TableSchema& schema) {
    WorkbookSheet sheet{schema.emptyTable(), true};
    for (const ColumnSchema& field : schema.columns)
        sheet.guides.push_back({field.help, field.choices});
    if (schema.name == tables::scenarios)
        sheet.table.appendRow({QString("baseline")});
    return sheet;
}

} // namespace

bool writeInputTemplate(const QString& path, Problems& problems) {
    std::vector<TableSchema> schemas = projectSchemas();
    std::erase_if(schemas, [](const TableSchema& schema) { return schema.role != TableRole::Input; });
    std::stable_partition(schemas.begin(), schemas.end(), [](const TableSchema& schema) {
        return schema.name == tables::annualReturn || schema.name == tables::growth ||
               schema.name == tables::metering;
    });
    std::vector<WorkbookSheet> sheets = {{guide(schemas)}};
    for (const TableSchema& schema : schemas)
        sheets.push_back(blankSheet(schema));
    sheets.push_back({settingKeys()});
    return writeWorkbook(sheets, path, problems);
}

} // namespace tapcast
