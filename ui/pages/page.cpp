#include "ui/pages/page.h"

#include "core/base/tr.h"
#include "ui/panels/view_bar.h"

#include <algorithm>

namespace tapcast {
namespace {

std::vector<Page (*)()>& registry() {
    static std::vector<Page (*)()> all;
    return all;
}

const Page* firstPage(const std::function<bool(const Page&)>& matches) {
    const auto found = std::ranges::find_if(pages(), matches);
    return found == pages().end() ? nullptr : &*found;
}

} // namespace

PageRegistration::PageRegistration(Page (*describe)()) {
    registry().push_back(describe);
}

const std::vector<Page>& pages() {
    static const std::vector<Page> all = [] {
        std::vector<Page> described;
        for (const auto describe : registry())
            described.push_back(describe());
        std::ranges::sort(described, {},
                          [](const Page& page) { return std::pair(page.section, page.order); });
        return described;
    }();
    return all;
}

const Page* findPage(const QString& name) {
    return firstPage([&name](const Page& page) { return page.name == name; });
}

const Page* pageOf(const Place& place) {
    // A setting is best mended in its editor, unless the fault is in the row that names it.
    const bool inEditor = !place.key.isEmpty() && (place.column.isEmpty() || place.column == "value");
    const Page* page = firstPage([&](const Page& each) {
        const auto leads = [&place](const QString& prefix) { return place.key.startsWith(prefix); };
        return inEditor ? std::ranges::any_of(each.keyPrefixes, leads) : each.tables.contains(place.table);
    });
    if (page || (!inEditor && place.table.isEmpty()))
        return page;
    return findPage(inEditor ? "settings" : "tables");
}

QString sectionTitle(Section section) {
    const std::array titles = {Tr::tr("Data"),    Tr::tr("Assumptions"), Tr::tr("Results"),
                               Tr::tr("Studies"), Tr::tr("Review"),      Tr::tr("Classroom")};
    return titles.at(static_cast<size_t>(section));
}

QWidget* assumptionsPage(Workspace& workspace, const std::vector<LayoutItem>& editors,
                         const ChartBuilder& builder, std::optional<Reading> reading, QWidget* below) {
    auto* chart = new LiveChart(workspace, builder);
    const auto measure = [chart, builder](Reading chosen) {
        chart->setBuilder([builder, chosen](const ChartSource& source) {
            View view = source.view;
            view.reading = chosen;
            return builder({source.results, view, source.progress});
        });
    };
    if (reading)
        measure(*reading);
    QBoxLayout* list = column(editors, 6);
    list->addStretch();
    QWidget* results = below ? splitter(Qt::Vertical, chart, below, 68, 32) : chart;
    return splitter(Qt::Horizontal, scrolling(list),
                    inWidget(column({viewBar(workspace, AllParts, reading, measure), stretched(results)}, 6)),
                    42, 58);
}

} // namespace tapcast
