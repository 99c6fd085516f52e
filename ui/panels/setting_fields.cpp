#include "ui/panels/setting_fields.h"

#include "ui/display.h"
#include "ui/models/setting_text.h"
#include "ui/panels/number_field.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/layouts.h"

#include <QCheckBox>

#include <set>

namespace tapcast {
namespace {

std::set<int> returnYears(const Project& project) {
    std::set<int> years;
    for (const double year : project.table(tables::annualReturn).column("year").numbers()) {
        if (!isBlank(year))
            years.insert(static_cast<int>(year));
    }
    return years;
}

SettingWord yearChoice(int year, const Project& project) {
    return {formatYear(year), formatYear(year, project.yearStyle())};
}

class ChoiceField : public SettingField {
public:
    ChoiceField(Workspace& workspace, SettingSpec spec, const Commit& commit)
        : m_workspace(workspace), m_spec(std::move(spec)),
          m_box(new ChoiceBox([commit](const QString& word) { commit({{word}}); })) {
        m_box->setAccessibleName(m_spec.label);
        setFocusProxy(m_box);
        setLayout(row({m_box}));
    }

    void display(const Setting& setting) override {
        const Project& project = m_workspace.project();
        std::vector<SettingWord> more;
        if (m_spec.kind == SettingKind::Name) {
            more = choicesOf(project.table(m_spec.namesTable).column(m_spec.namesColumn).distinct());
        } else if (m_spec.key == "base_year") {
            for (const int year : returnYears(project))
                more.push_back(yearChoice(year, project));
        } else if (m_spec.kind == SettingKind::Year) {
            more = yearChoices(project);
        }
        more.insert(more.begin(), m_spec.words.begin(), m_spec.words.end());
        const std::optional<int> year =
            m_spec.kind == SettingKind::Year ? parseYear(setting.text()) : std::nullopt;
        m_box->setChoices(more, year ? formatYear(*year) : setting.text());
    }

private:
    Workspace& m_workspace;
    SettingSpec m_spec;
    ChoiceBox* m_box;
};

/// A number or a list of years, with a tick box for the word that can stand in its place.
class TypedField : public SettingField {
public:
    TypedField(Workspace& workspace, SettingSpec spec, const Commit& commit)
        : m_workspace(workspace), m_spec(std::move(spec)),
          m_number(new NumberField(workspace.document(), m_spec,
                                   [commit](const QString& text) { commit({{text}}); })) {
        setFocusProxy(m_number);
        setLayout(column({m_number}, 2));
        for (const SettingWord& word : m_spec.words) {
            auto* tick = new QCheckBox(word.label);
            layout()->addWidget(tick);
            m_ticks << tick;
            connect(tick, &QCheckBox::clicked, this, [this, commit, word](bool ticked) {
                if (ticked)
                    commit({{word.word}});
                else if (m_spec.kind == SettingKind::Number)
                    commit({{editableNumber(startingValue())}});
                else
                    m_number->setFocus();
            });
        }
    }

    void display(const Setting& setting) override {
        const bool isWord = m_spec.isWord(setting.text());
        m_number->setValue(isWord ? QString() : editableSetting(m_spec, setting.text()),
                           isWord ? estimate() : blank);
        for (qsizetype index = 0; index < m_ticks.size(); ++index)
            m_ticks[index]->setChecked(m_spec.words[index].word == setting.text());
    }

private:
    /// What the forecast used in the zone being edited, or in all zones if they agree.
    double estimate() const {
        std::set<double> used;
        const QString& zone = m_workspace.editedZone();
        if (const auto& forecast = m_workspace.results().forecast) {
            for (const Factor& factor : forecast->inputs().factors) {
                if (factor.key == m_spec.key && (zone.isEmpty() || factor.zone == zone))
                    used.insert(factor.value);
            }
        }
        return used.size() == 1 ? *used.begin() : blank;
    }

    double startingValue() const {
        const double middle = (m_spec.usual.low + m_spec.usual.high) / 2;
        const double value = !isBlank(estimate()) ? estimate() : !isBlank(middle) ? middle : m_spec.range.low;
        return formatRounded(value, 4).toDouble();
    }

    Workspace& m_workspace;
    SettingSpec m_spec;
    NumberField* m_number;
    QList<QCheckBox*> m_ticks;
};

} // namespace

SettingField* makeSettingField(Workspace& workspace, const SettingSpec& spec,
                               const SettingField::Commit& commit) {
    if (spec.dated)
        return makeSeriesField(workspace, spec, commit);
    if (spec.kind == SettingKind::Number || spec.kind == SettingKind::Years)
        return new TypedField(workspace, spec, commit);
    return new ChoiceField(workspace, spec, commit);
}

std::vector<SettingWord> yearChoices(const Project& project) {
    constexpr int lastOffered = 2124;
    const std::set<int> reported = returnYears(project);
    std::vector<SettingWord> choices;
    for (int year = reported.empty() ? 2015 : *reported.begin() - 5; year <= lastOffered; ++year)
        choices.push_back(yearChoice(year, project));
    return choices;
}

} // namespace tapcast
