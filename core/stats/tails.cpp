#include "core/stats/tails.h"

#include "core/base/number.h"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace tapcast::stats {
namespace {

using TailPolicy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

} // namespace

double twoSidedT(double t, double degreesOfFreedom) {
    return upperF(t * t, 1, degreesOfFreedom);
}

double tQuantile(double probability, double degreesOfFreedom) {
    if (!(probability > 0 && probability < 1 && degreesOfFreedom > 0))
        return blank;
    return quantile(boost::math::students_t_distribution<double, TailPolicy>(degreesOfFreedom), probability);
}

double upperF(double f, double numeratorDegrees, double denominatorDegrees) {
    const double spread = numeratorDegrees * f;
    if (isBlank(spread) || f < 0 || numeratorDegrees <= 0 || denominatorDegrees <= 0)
        return blank;
    // Whichever share is the smaller keeps its digits.
    const double total = spread + denominatorDegrees;
    if (spread > denominatorDegrees)
        return boost::math::ibeta(denominatorDegrees / 2, numeratorDegrees / 2, denominatorDegrees / total,
                                  TailPolicy());
    return boost::math::ibetac(numeratorDegrees / 2, denominatorDegrees / 2, spread / total, TailPolicy());
}

double upperChiSquare(double chiSquare, double degreesOfFreedom) {
    if (isBlank(chiSquare) || chiSquare < 0 || degreesOfFreedom <= 0)
        return blank;
    return boost::math::gamma_q(degreesOfFreedom / 2, chiSquare / 2, TailPolicy());
}

} // namespace tapcast::stats
