#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/models/setting_text.h"
#include "ui/panels/number_field.h"
#include "ui/panels/setting_fields.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QToolButton>

namespace tapcast {
namespace {

/// A dated series: a row for each point, with its year, slider and value.
class SeriesField : public SettingField {
public:
    SeriesField(Workspace& workspace, SettingSpec spec, Commit commit)
        : m_workspace(workspace), m_spec(std::move(spec)), m_commit(std::move(commit)),
          m_list(column({}, 2)) {
        QToolButton* add = flatButton(Tr::tr("+ Add a point"), Tr::tr("Add a point to %1").arg(m_spec.label),
                                      [this] { addPoint(); });
        setFocusProxy(add);
        setLayout(column({m_list, row({add, spring()})}, 2));
    }

    void display(const Setting& setting) override {
        m_points.clear();
        for (const SettingValue& point : setting.values) {
            if (point.year)
                m_points.push_back({editableSetting(m_spec, point.text), point.year});
        }
        while (m_rows.size() < m_points.size())
            addRow();
        const std::vector<SettingWord> years =
            m_points.empty() ? std::vector<SettingWord>() : yearChoices(m_workspace.project());
        // Spare rows are hidden, not deleted: this may be running inside one of their own signals.
        for (size_t index = 0; index < m_rows.size(); ++index) {
            m_rows[index].widget->setVisible(index < m_points.size());
            if (index < m_points.size()) {
                m_rows[index].year->setChoices(years, formatYear(*m_points[index].year));
                m_rows[index].value->setValue(m_points[index].text);
            }
        }
    }

private:
    struct Row {
        QWidget* widget;
        ChoiceBox* year;
        NumberField* value;
    };

    void change(size_t index, const std::function<void(std::vector<SettingValue>&)>& edit) {
        std::vector<SettingValue> points = m_points;
        if (index < points.size()) {
            edit(points);
            m_commit(points);
        }
    }

    void addRow() {
        const size_t index = m_rows.size();
        auto* year = new ChoiceBox(
            [=, this](const QString& word) {
                change(index, [&](auto& points) { points[index].year = parseYear(word); });
            },
            7);
        year->setAccessibleName(Tr::tr("Year of point %1").arg(index + 1));
        auto* value = new NumberField(m_workspace.document(), m_spec, [=, this](const QString& text) {
            change(index, [&](auto& points) { points[index].text = text; });
        });
        QToolButton* remove = flatButton("×", Tr::tr("Remove point %1").arg(index + 1), [=, this] {
            change(index,
                   [&](auto& points) { points.erase(points.begin() + static_cast<qsizetype>(index)); });
        });
        m_rows.push_back({inWidget(row({year, stretched(value), remove}, 6)), year, value});
        m_list->addWidget(m_rows.back().widget);
    }

    /// A round year after the last point, at a value that changes nothing yet, where there is one.
    void addPoint() {
        const auto& forecast = m_workspace.results().forecast;
        const int baseYear = forecast ? forecast->inputs().baseYear : QDate::currentDate().year();
        const int after = m_points.empty() ? baseYear + 5 : *m_points.back().year + 1;
        const int year = std::min(after / 5 * 5 + 4, latestYear);
        double neutral = m_spec.usual.holds(0) ? 0 : (m_spec.usual.low + m_spec.usual.high) / 2;
        if (m_spec.key.startsWith("trend.")) {
            const QString base = "ovf." + m_spec.key.section('.', 1);
            const Settings& settings = m_workspace.document().settings();
            neutral =
                settings.catalogue().find(base) ? settings.number(base, {m_workspace.editedZone()}) : neutral;
        }
        std::vector<SettingValue> points = m_points;
        points.push_back(
            {points.empty() ? editableNumber(isBlank(neutral) ? 0 : neutral) : points.back().text, year});
        m_commit(points);
    }

    Workspace& m_workspace;
    SettingSpec m_spec;
    Commit m_commit;
    QBoxLayout* m_list;
    std::vector<Row> m_rows;
    std::vector<SettingValue> m_points;
};

} // namespace

SettingField* makeSeriesField(Workspace& workspace, const SettingSpec& spec,
                              const SettingField::Commit& commit) {
    return new SeriesField(workspace, spec, commit);
}

} // namespace tapcast
