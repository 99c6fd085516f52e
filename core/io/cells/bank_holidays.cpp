#include "core/base/tr.h"
#include "core/io/cells/document.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace tapcast::io {
namespace {

/// GOV.UK's bank-holidays.json, with a sheet for each division of the country.
class BankHolidays : public GridDocument {
public:
    explicit BankHolidays(const QJsonObject& root) {
        if (root["events"].isArray())
            add(root["division"].toString(), root);
        for (auto division = root.begin(); division != root.end(); ++division)
            add(division.key(), division->toObject());
        m_dialect.fixedColumns = true;
    }

    int usualSheet() const override { return static_cast<int>(m_sheets.indexOf("england-and-wales")); }

private:
    void add(const QString& name, const QJsonObject& division) {
        if (division["events"].isArray()) {
            m_sheets << name;
            m_events << division["events"].toArray();
        }
    }

    Grid load(int sheet) override {
        Grid grid;
        int line = 1;
        grid.append({line, {{"date"}, {"title"}}});
        for (const QJsonValue event : m_events.at(sheet)) {
            grid.set(++line, 0, grid.keep(event["date"].toString()));
            grid.set(line, 1, grid.keep(event["title"].toString()));
        }
        return grid;
    }

    QList<QJsonArray> m_events;
};

} // namespace

std::unique_ptr<Document> openBankHolidays(const QByteArray& json) {
    QJsonParseError error;
    auto holidays = std::make_unique<BankHolidays>(QJsonDocument::fromJson(json, &error).object());
    if (error.error != QJsonParseError::NoError) {
        throw Refusal{Tr::tr("The JSON is malformed: %1.").arg(error.errorString()),
                      Tr::tr("Download it again."),
                      static_cast<int>(json.left(error.offset).count('\n')) + 1};
    }
    if (holidays->sheets().isEmpty()) {
        throw Refusal{Tr::tr("The only JSON that can be read as a table is GOV.UK's list of bank holidays."),
                      Tr::tr("Save other data as CSV.")};
    }
    return holidays;
}

} // namespace tapcast::io
