#include "core/project/check.h"
#include "core/project/check_settings.h"
#include "core/project/cohorts.h"
#include "core/project/edit_names.h"
#include "core/project/edit_scenarios.h"
#include "core/project/history.h"
#include "core/project/settings.h"
#include "tests/support/projects.h"

#include <random>

using namespace tapcast;
using namespace tapcast::test;

class SettingsTest : public QObject {
    Q_OBJECT

    const QString volume = "ovf.toilet.volume";

    static Project family() {
        Project project = stillTown();
        addRows(project, tables::scenarios, {"child,baseline", "grandchild,child"});
        return project;
    }

private slots:
    void theNarrowestRowOfTheNearestScenarioWins() {
        Project project = family();
        addRows(project, tables::settings,
                {"baseline,ovf.toilet.volume,,,,1", "baseline,ovf.toilet.volume,Town,,,2",
                 "baseline,ovf.toilet.volume,,new,,3", "baseline,ovf.toilet.volume,Town,optant,,4",
                 "baseline,ovf.toilet.volume,,optant,,5", "grandchild,ovf.toilet.volume,Town,,,6"});
        const Settings child(project, "child");
        QCOMPARE(child.number(volume, {"Other", "existing"}), 1);
        QCOMPARE(child.number(volume, {"Town", "existing"}), 2);
        QCOMPARE(child.number(volume, {"Town", "new"}), 3);
        QCOMPARE(child.number(volume, {"Town", "optant"}), 4);
        QCOMPARE(describeOrigin(child.value(volume), "child"), "inherited from baseline");
        const Settings grandchild(project, "grandchild");
        QCOMPARE(grandchild.number(volume, {"Town", "optant"}), 6);
        QCOMPARE(grandchild.number(volume, {"Other", "optant"}), 5);
    }

    void aSeriesIsInheritedWhole() {
        Project project = family();
        setSeries(project, {"baseline", "target_pcc"}, {{"110", 2030}, {"120", 2025}});
        setValue(project, {"grandchild", "target_pcc"}, "100", 2028);
        const Settings child(project, "child");
        QCOMPARE(child.value("target_pcc").values.size(), 2U);
        QCOMPARE(child.value("target_pcc").values[0].year, 2025);
        QCOMPARE(Settings(project, "grandchild").value("target_pcc").values.size(), 1U);
    }

    void unsetEmptiesASeriesAndRestoresADefault() {
        Project project = family();
        addRows(project, tables::settings,
                {"baseline,target_pcc,,,2025-26,120", "baseline,ovf.toilet.volume,,,,1",
                 "child,target_pcc,,,,unset", "child,ovf.toilet.volume,,,,unset"});
        const Settings settings(project, "grandchild");
        QVERIFY(settings.value("target_pcc").values.empty());
        QCOMPARE(settings.number(volume, {"Town", "optant"}), 6.0);
        QCOMPARE(settings.number(volume, {"Town", "compulsory"}), 7.58);
    }

    void aDistributionAloneLeavesTheValue() {
        Project project = family();
        setDistribution(project, {"child", "factor.dry"}, "normal(sd=0.01)");
        const Settings settings(project, "grandchild");
        QCOMPARE(settings.number("factor.dry"), 1.1);
        QCOMPARE(settings.spread("factor.dry")->distribution, "normal(sd=0.01)");
        setDistribution(project, {"child", "factor.dry"}, {});
        QVERIFY(project == family());
    }

    void movingAPointKeepsItsNote() {
        Project project = stillTown();
        addRows(project, tables::settings, {"baseline,target_pcc,,,2024-25,127,,published"});
        setSeries(project, {"baseline", "target_pcc"}, {{"125", 2026}});
        QCOMPARE(Settings(project, "baseline").value("target_pcc").note, "published");
        setSeries(project, {"baseline", "target_pcc"}, {{"125", 2026}, {"110", 2030}});
        setSeries(project, {"baseline", "target_pcc"}, {{"110", 2030}});
        QCOMPARE(Settings(project, "baseline").value("target_pcc").note, "published");
    }

    void deletingAScenarioLeavesItsChildrensSettings() {
        const std::vector<Where> places = {{},        {"Town"},      {"", "new"}, {"Town", "new"},
                                           {"Other"}, {"", "optant"}};
        const QStringList values = {"1", "2", "3", "4", "unset"};
        std::mt19937 random(3);
        for (int trial = 0; trial < 400; ++trial) {
            Project project = family();
            for (int row = 0; row < 7; ++row) {
                const QString scenario = scenarioNames(project)[random() % 3];
                const Where& where = places[random() % places.size()];
                if (row % 3 == 2)
                    setDistribution(project, {scenario, volume, where}, QString("normal(sd=%1)").arg(row));
                else
                    setValue(project, {scenario, volume, where}, values[random() % values.size()]);
            }
            const Settings before(project, "grandchild");
            removeScenario(project, "child");
            const Settings after(project, "grandchild");
            QCOMPARE(parentOf(project, "grandchild"), "baseline");
            const auto spread = [&](const Settings& settings, const Where& where) {
                return settings.spread(volume, where) ? settings.spread(volume, where)->distribution
                                                      : settings.catalogue().spec(volume).distribution;
            };
            for (const QString zone : {"Town", "Other", "Third"}) {
                for (const QString cohort : {"new", "optant", "existing"}) {
                    QCOMPARE(after.number(volume, {zone, cohort}), before.number(volume, {zone, cohort}));
                    QCOMPARE(spread(after, {zone, cohort}), spread(before, {zone, cohort}));
                }
            }
        }
    }

    void renamesReachEveryTable() {
        Project project = family();
        addCohort(project, "selective");
        addComponent(project, "pool");
        set(project, "ovf.pool.volume", "9", {"Town", "selective"});
        renameScenario(project, "baseline", "plan");
        renameZone(project, "Town", "City");
        renameCohort(project, "selective", "change of occupier");
        renameComponent(project, "pool", "hot_tub");
        duplicateScenario(project, "plan", "copy");
        QVERIFY2(checkProject(project).empty(), qPrintable(describe(checkProject(project))));
        QCOMPARE(project.zones(), QStringList{"City"});
        QCOMPARE(cohortsOf(project).mid(6), QStringList{"change of occupier"});
        for (const QString scenario : {"child", "copy"})
            QCOMPARE(Settings(project, scenario).number("ovf.hot_tub.volume", {"City", "change of occupier"}),
                     9);
    }

    void historyHoldsOldAndNewValues() {
        const Project before = stillTown();
        Project project = before;
        set(project, "factor.dry", "1.2");
        recordHistory(project, before, "Edit");
        const Table& history = project.table(tables::history);
        QCOMPARE(history.rowCount(), 1);
        QCOMPARE(history.column("item").text(0), "settings: baseline, factor.dry: value");
        QCOMPARE(history.column("old_value").text(0), "1.1");
        QCOMPARE(history.column("new_value").text(0), "1.2");
    }

    void everyEntryIsDescribedAndItsDefaultsAreValid() {
        const Project project;
        const Catalogue catalogue(project);
        QStringList keys = catalogue.keys();
        QCOMPARE(keys.removeDuplicates(), 0);
        for (const SettingSpec* spec : catalogue.specs()) {
            QVERIFY2(!spec->label.isEmpty() && !spec->help.isEmpty() && !spec->group.isEmpty(),
                     qPrintable(spec->key));
            for (const Setting& setting : spec->defaults)
                QVERIFY2(!objectionToValue(project, *spec, setting.text()), qPrintable(spec->key));
        }
    }
};

QTEST_GUILESS_MAIN(SettingsTest)
#include "settings_test.moc"
