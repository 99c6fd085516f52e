#include "ui/studies/regression/term_menu.h"

#include "core/base/tr.h"
#include "core/studies/regression/options.h"
#include "ui/display.h"
#include "ui/studies/regression/results.h"
#include "ui/widgets/dialogs.h"

#include <QMenu>

namespace tapcast::regression {
namespace {

constexpr qsizetype mostChoicesInMenu = 40;

QString pairedWith(const Study& study, const QString& option, const QString& name) {
    for (const QString& item : splitList(study.options.value(option))) {
        if (splitPair(item).first == name)
            return splitPair(item).second;
    }
    return {};
}

/// Takes `name` out of an option's list, and puts `item` in its place.
void relist(StudyHost& host, const QString& option, const QString& name, const QString& item) {
    QStringList items = splitList(host.study().options.value(option));
    items.removeIf([&name](const QString& each) { return splitPair(each).first == name || each == name; });
    if (!item.isEmpty())
        items << item;
    host.setOption(option, items.join(','));
}

bool lists(const Study& study, const QString& option, const QString& term) {
    return splitList(study.options.value(option)).contains(term);
}

QString basketOf(const Study& study, const QString& term) {
    for (const QString& basket : splitList(study.options.value("basket"))) {
        if (splitList(splitList(basket, '=').value(1), '+').contains(term))
            return splitPair(basket).first;
    }
    return {};
}

void moveToBasket(StudyHost& host, const QString& term, const QString& wanted) {
    QMap<QString, QStringList> members;
    for (const QString& basket : splitList(host.study().options.value("basket")))
        (members[splitPair(basket).first] = splitList(splitList(basket, '=').value(1), '+')).removeAll(term);
    members[wanted] << term;
    QStringList baskets;
    for (auto basket = members.cbegin(); basket != members.cend(); ++basket) {
        if (!basket.key().isEmpty() && !basket->isEmpty())
            baskets << listItem(basket.key()) + '=' + basket->join('+');
    }
    host.setOption("basket", baskets.join(','));
}

class TermMenuBuilder {
public:
    TermMenuBuilder(QMenu& menu, StudyHost& host, const QString& term)
        : m_menu(menu), m_host(host), m_term(term), m_draft(draftOf(host)),
          m_columns(m_draft.columnsOf(term)) {}

    void addForms() {
        if (m_columns.size() != 1 || m_draft.table.column(m_columns.front()).isText())
            return;
        const QString name = quotedName(m_columns.front());
        QMenu* forms = m_menu.addMenu(Tr::tr("Enter as"));
        for (const auto& [label, form] : {std::pair(Tr::tr("Number"), name),
                                          {Tr::tr("Logarithm"), "log(" + name + ')'},
                                          {Tr::tr("Category"), "factor(" + name + ')'}})
            addFormula(*forms, label, {m_term}, {form})->setChecked(form == m_term);
    }

    void addPartners() {
        QMenu* interact = m_menu.addMenu(Tr::tr("Interact with"));
        QMenu* merge = m_menu.addMenu(Tr::tr("Merge into one category with"));
        for (const QString& other : m_draft.possibleTerms()) {
            if (other == m_term)
                continue;
            if (m_draft.terms.contains(other))
                addFormula(*interact, other, {}, {m_term, m_term + ':' + other});
            if (!levelsOf(m_term).isEmpty() && !levelsOf(other).isEmpty())
                addFormula(*merge, other, {m_term, other}, {"interaction(" + m_term + ", " + other + ')'});
        }
        interact->setEnabled(!interact->isEmpty());
        merge->setEnabled(!merge->isEmpty());
    }

    void addReference() {
        const QStringList levels = levelsOf(m_term);
        if (levels.isEmpty())
            return;
        QMenu* menu = m_menu.addMenu(Tr::tr("Reference level"));
        addPair(*menu, Tr::tr("The first"), "reference", m_term, {});
        for (const QString& level : levels)
            addPair(*menu, level, "reference", m_term, level);
    }

    void addGaps() {
        for (const QString& column : std::as_const(m_columns)) {
            QMenu* menu = m_menu.addMenu(plainMenuText(Tr::tr("Gaps in %1").arg(column)));
            addPair(*menu, Tr::tr("Drop the row"), "gaps", column, {});
            addPair(*menu, Tr::tr("Interpolate between the property's years"), "gaps", column, "interpolate");
            if (!m_draft.table.column(column).isText())
                addPair(*menu, Tr::tr("Carry the property's maximum"), "gaps", column, "maximum");
            addPair(*menu, Tr::tr("Chained equations"), "gaps", column, "chained");
            addPair(*menu, Tr::tr("Mean of all rows"), "gaps", column, "mean");
            for (const Column& group : m_draft.table.columns()) {
                if (group.isText() && group.name() != column && group.levels().size() <= mostChoicesInMenu)
                    addPair(*menu, Tr::tr("Mean within %1").arg(group.name()), "gaps", column,
                            "mean:" + group.name());
            }
        }
    }

    void addSelection() {
        m_menu.addSeparator();
        for (const auto& [label, option] : {std::pair(Tr::tr("Force into the selection"), u"keep"_qs),
                                            {Tr::tr("Cannot be forecast"), u"not-forecastable"_qs}}) {
            const bool listed = lists(m_host.study(), option, m_term);
            add(m_menu, label, listed, [&host = m_host, option = option, term = m_term, listed] {
                relist(host, option, term, listed ? QString() : term);
            })->setEnabled(m_draft.terms.contains(m_term));
        }
        m_menu
            .addAction(Tr::tr("Basket…"),
                       [&host = m_host, term = m_term, parent = m_menu.parentWidget()] {
                           if (const std::optional<QString> name = askText(
                                   parent, Tr::tr("Basket"),
                                   Tr::tr("The basket in which this term competes first; empty for none."),
                                   basketOf(host.study(), term)))
                               moveToBasket(host, term, name->trimmed());
                       })
            ->setEnabled(m_draft.terms.contains(m_term));
    }

private:
    /// None for a number, or for a category with too many to list.
    QStringList levelsOf(const QString& term) const {
        const QStringList levels = m_draft.levelsOf(term);
        return levels.size() <= mostChoicesInMenu ? levels : QStringList();
    }

    static QAction* add(QMenu& menu, const QString& label, bool checked, const std::function<void()>& run) {
        QAction* action = menu.addAction(plainMenuText(label), run);
        action->setCheckable(true);
        action->setChecked(checked);
        return action;
    }

    QAction* addFormula(QMenu& menu, const QString& label, const QStringList& without,
                        const QStringList& with) {
        FormulaDraft draft = m_draft;
        for (const QString& term : without)
            draft.include(term, false);
        for (const QString& term : with)
            draft.include(term, true);
        return add(menu, label, false,
                   [&host = m_host, text = draft.toText()] { host.setOption("formula", text); });
    }

    void addPair(QMenu& menu, const QString& label, const QString& option, const QString& name,
                 const QString& value) {
        const QString key = option == "gaps" ? listItem(name) : name;
        add(menu, label, pairedWith(m_host.study(), option, splitPair(key).first) == value,
            [&host = m_host, option, key, value] {
                relist(host, option, splitPair(key).first,
                       value.isEmpty() ? QString() : key + '=' + listItem(value));
            });
    }

    QMenu& m_menu;
    StudyHost& m_host;
    QString m_term;
    FormulaDraft m_draft;
    QStringList m_columns;
};

} // namespace

FormulaDraft draftOf(const StudyHost& host) {
    return {host.study().options.value("formula"), modelledTable(host)};
}

void fillTermMenu(QMenu& menu, StudyHost& host, const QString& term) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    TermMenuBuilder builder(menu, host, term);
    builder.addForms();
    builder.addPartners();
    builder.addReference();
    builder.addGaps();
    builder.addSelection();
}

QString remarkOn(const StudyHost& host, const FormulaDraft& draft, const QString& term) {
    const Study& study = host.study();
    QStringList remarks = {basketOf(study, term)};
    for (const QString& column : draft.columnsOf(term))
        remarks << pairedWith(study, "gaps", column);
    if (lists(study, "keep", term))
        remarks << Tr::tr("forced");
    if (lists(study, "not-forecastable", term))
        remarks << Tr::tr("cannot be forecast");
    else if (const Result fitted(host.shown(), "vif"); draft.terms.contains(term) && fitted.rows() > 0 &&
                                                       host.shown().options == study.options &&
                                                       fitted.where("term", term).rows() == 0)
        remarks << Tr::tr("not selected");
    remarks.removeAll(QString());
    return remarks.join(", ");
}

} // namespace tapcast::regression
