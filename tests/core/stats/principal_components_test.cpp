#include "core/stats/principal_components.h"

#include <QTest>

#include <array>

using namespace tapcast;
using namespace tapcast::stats;

namespace {

Columns sixVariables() {
    constexpr std::array first = {3, 2, -2, 0, 1, 0};
    constexpr std::array second = {0, 1, 0, 3, -3, 2};
    Columns variables(6);
    for (int j = 1; j <= 6; ++j) {
        for (int i = 1; i <= 30; ++i)
            variables[j - 1].push_back(first[j - 1] * (i * 7 % 13) + second[j - 1] * (i * 5 % 11) +
                                       (i * i * (j + 2) + j * i) % 17);
    }
    return variables;
}

bool agree(const std::vector<double>& actual, const std::vector<double>& expected) {
    return std::ranges::equal(actual, expected, [](double a, double b) { return std::abs(a - b) < 1e-9; });
}

} // namespace

class PrincipalComponentsTest : public QObject {
    Q_OBJECT

private slots:
    // psych::principal(X, 2, rotate = "varimax"), principal(X, 3) and KMO(X) on the same values.
    void equalsPsych() {
        const PrincipalComponents two = *principalComponents(sixVariables(), {2});
        QVERIFY(agree(two.loadings[0], {-0.5182681761, -0.0981026124, 0.5763068889, 0.8731332583,
                                        -0.7585163955, 0.8736095687}));
        QVERIFY(agree(two.loadings[1], {0.7376005629, 0.9328102838, -0.7284510382, -0.2948327708,
                                        0.5439893858, -0.1453613157}));
        QVERIFY(agree({two.scores[0][1], two.scores[1][1]}, {1.5031385234, -0.6717203723}));
        QCOMPARE(two.eigenvalues[0], 4.230359410032769);
        QCOMPARE(two.kmo, 0.848462085711939);
        QVERIFY(agree(two.adequacy,
                      {0.8577741466, 0.8612385426, 0.8783354395, 0.7854585380, 0.8256530064, 0.9127202724}));
        QVERIFY(
            agree(principalComponents(sixVariables(), {3})->loadings[2],
                  {-0.2646331199, -0.0882610216, 0.2631483132, 0.3718216190, -0.2835959794, 0.9103766576}));
    }

    void keepsEigenvaluesAboveOneByDefault() {
        QCOMPARE(principalComponents(sixVariables())->loadings.size(), 1U);
    }

    void aSingularMatrixHasLoadingsButNoKmo() {
        Columns variables = sixVariables();
        variables.push_back(variables[0]);
        const PrincipalComponents result = *principalComponents(variables, {9});
        QCOMPARE(result.loadings.size(), 6U);
        QVERIFY(isBlank(result.kmo));
        QVERIFY(!isBlank(result.scores[5][0]));
    }

    void aConstantVariableIsRefused() {
        QVERIFY(!principalComponents({{1, 2, 3}, {0.1, 0.1, 0.1}}));
        QVERIFY(!principalComponents({{1, 2, 3}, {1, blank, 2}}));
    }
};

QTEST_GUILESS_MAIN(PrincipalComponentsTest)
#include "principal_components_test.moc"
