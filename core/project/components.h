#pragma once

#include "core/project/project.h"

#include <array>

namespace tapcast {

/// Litres per home per day = O × (V + Vs·L) × (F + Fs·L), with L = ln(occupancy).
enum class OvfField { Ownership, Volume, VolumeSlope, Frequency, FrequencySlope };
inline constexpr std::array ovfFields = {OvfField::Ownership, OvfField::Volume, OvfField::VolumeSlope,
                                         OvfField::Frequency, OvfField::FrequencySlope};

const QStringList& builtInComponents();
/// The built-in components, then the project's own.
QStringList componentsOf(const Project& project);
/// The six uses that the regulator's tables ask for.
const QStringList& categories();

QString componentLabel(const QString& component);
QString categoryLabel(const QString& category);
QString fieldLabel(OvfField field);

QString ovfKey(const QString& component, OvfField field);
QString trendKey(const QString& component, OvfField field);
QString rateKey(const QString& component);
QString shareKey(const QString& component, const QString& category);

} // namespace tapcast
