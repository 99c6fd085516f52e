#pragma once

#include "ui/charts/live_chart.h"
#include "ui/widgets/layouts.h"

namespace tapcast {

enum class Section { Data, Assumptions, Results, Studies, Review, Classroom };

/// A page of the navigator. It is built when first shown, and only wires widgets to the workspace.
struct Page {
    QString name; ///< For --page: a promise, like a command's name.
    Section section = Section::Data;
    int order = 0; ///< Within its section.
    QString title;
    QString purpose; ///< A sentence under the title.
    std::function<QWidget*(Workspace&)> create;
    QStringList tables;      ///< Problems in these project tables lead here,
    QStringList keyPrefixes; ///< and so do those of settings that start like this.
};

/// Each page's file defines one of these, so that adding a page touches no other file.
/// `describe` is called once the translations are loaded.
struct PageRegistration {
    explicit PageRegistration(Page (*describe)());
};

/// By section and order.
const std::vector<Page>& pages();
const Page* findPage(const QString& name);
/// Where the user can mend a problem at `place`; null if it is in no page.
const Page* pageOf(const Place& place);
QString sectionTitle(Section section);

/// Editors in a column, beside a live chart under its view bar. With `reading`, the chart starts on that
/// measure and leaves the other pages' alone. `below` goes under the chart.
QWidget* assumptionsPage(Workspace& workspace, const std::vector<LayoutItem>& editors,
                         const ChartBuilder& builder, std::optional<Reading> reading = {},
                         QWidget* below = nullptr);

/// A page for one of the project's tables, beside a plot of it.
Page dataPage(const QString& name, const QString& table, int order);

} // namespace tapcast
