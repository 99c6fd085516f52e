#pragma once

// Tail probabilities of test statistics. Each is blank for a blank statistic or no degrees of freedom.

namespace tapcast::stats {

/// The chance of a Student's t at least this far from zero, on either side.
double twoSidedT(double t, double degreesOfFreedom);
/// For a probability strictly between 0 and 1.
double tQuantile(double probability, double degreesOfFreedom);
double upperF(double f, double numeratorDegrees, double denominatorDegrees);
double upperChiSquare(double chiSquare, double degreesOfFreedom);

} // namespace tapcast::stats
