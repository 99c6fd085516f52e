#!/usr/bin/python3
"""The household forecast and its fans in NumPy: the benchmark's peer, and a check on the engine.

    uncertainty_numpy.py FOLDER SCENARIO SAMPLES

FOLDER is an unpacked project, with Tapcast's `factors` and `inputs` tables beside it as
SCENARIO-factors.csv and SCENARIO-inputs.csv: estimating the weather factors is not what is compared.
It prints the dry-year fans of all homes, or with 0 samples the central forecast. It knows the settings
that the six-zone example uses. Arrays are zones by draws, and only the years are a loop.
"""

import csv
import re
import sys
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import special

Array = NDArray[np.float64]
Row = dict[str, str]

PERCENTILES = [5, 10, 25, 50, 75, 90, 95]
SWITCHED = ["compulsory", "progressive"]
# Ownership, volume, its slope, frequency, its slope.
OVF = {
    "toilet": (1, 7.58, 0, 6.143, 3.744),
    "shower": (1, 15.47, 57.47, 1, 0),
    "bath": (1, 7.181, 7.378, 1, 0),
    "tap": (1, 27.92, 62.89, 1, 0),
    "dishwasher": (0.42, 16.7, 0, 0.5, 0),
    "washing_machine": (0.95, 54.19, 0, 0.3242, 0.43705),
    "softener": (0.02, 52.06, 0, 0.97, 0),
    "external": (0.18, 285.18, 0, 0.07, 0),
    "plumbing_losses": (0.22, 37.2, 0, 0.275, 0),
    "miscellaneous": (0.95, 1.63, 0, 3.74, 0),
}
VOLUMES = {
    "toilet": {"existing": 7.26, "optant": 6.0, "new": 5.5},
    "dishwasher": {"new": 15.0},
    "washing_machine": {"new": 50.0},
}
FREQUENCIES = {"plumbing_losses": {"unmeasured": 0.825, "existing": 1.55}}
YEARS_AHEAD = [0, 1, 5, 10, 25, 50, 80]
ERRORS = {
    "population": [0, 0.005, 0.015, 0.025, 0.05, 0.085, 0.12],
    "properties": [0, 0.004, 0.012, 0.02, 0.04, 0.07, 0.1],
    "metering": [0, 0.05, 0.1, 0.15, 0.2, 0.2, 0.2],
}


def year_of(text: str) -> int:
    return int(text[:4])


class Project:
    def __init__(self, folder: Path, scenario: str) -> None:
        self.folder, self.scenario = folder, scenario
        parents = {row["scenario"]: row["parent"] for row in self.read("scenarios")}
        rows = [row for row in self.read("settings") if row["value"]]
        self.settings: dict[str, list[Row]] = {}
        while scenario:
            own = [row for row in rows if row["scenario"] == scenario]
            for key in {row["key"] for row in own}:
                self.settings.setdefault(key, [row for row in own if row["key"] == key])
            scenario = parents[scenario]
        self.base = year_of(self.text("base_year"))
        self.years = np.arange(self.base, 2100)
        self.returns = [row for row in self.read("annual_return") if year_of(row["year"]) == self.base]
        self.zones = list(dict.fromkeys(row["zone"] for row in self.returns))

    def read(self, table: str) -> list[Row]:
        with open(self.folder / f"{table}.csv", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    def text(self, key: str) -> str:
        return self.settings[key][0]["value"]

    def series(self, key: str) -> tuple[list[int], list[float]]:
        points = sorted((year_of(row["year"]), float(row["value"])) for row in self.settings.get(key, []))
        return [year for year, _ in points], [value for _, value in points]

    def reported(self, status: str, column: str) -> Array:
        by_zone = {row["zone"]: float(row[column]) for row in self.returns if row["status"] == status}
        return np.array([[by_zone[zone]] for zone in self.zones])

    def rebased(self, column: str) -> Array:
        """Years by zones by 1."""
        rows = [row for row in self.read("growth") if row["forecast"] == self.text("growth")]
        paths = []
        for zone in self.zones:
            points = sorted((year_of(row["year"]), float(row[column])) for row in rows if row["zone"] == zone)
            years, counts = np.array(points).T
            paths.append(np.interp(self.years, years, counts))
        growth = np.array(paths).T[:, :, None]
        actual = self.reported("measured", column) + self.reported("unmeasured", column)
        fading = np.linspace(1, 0, len(self.years))[:, None, None]
        result: Array = growth + (actual - growth[0]) * fading
        return result

    def plan(self) -> dict[str, Array]:
        shape = (len(self.years), len(self.zones), 1)
        columns = {name: np.zeros(shape) for name in ["optant", *SWITCHED, "demolitions"]}
        for row in self.read("metering"):
            if row["strategy"] == self.text("metering"):
                cell = year_of(row["year"]) - self.base, self.zones.index(row["zone"])
                for name, counts in columns.items():
                    counts[cell] = float(row[name] or 0)
        return columns


class Sampler:
    """Latin hypercube draws; with no samples, the central values."""

    def __init__(self, samples: int) -> None:
        self.samples, self.random = samples, np.random.default_rng(1)

    def uniform(self) -> Array:
        if not self.samples:
            return np.array([0.5])
        return (self.random.permutation(self.samples) + self.random.random(self.samples)) / self.samples

    def normal(self) -> Array:
        return np.asarray(special.ndtri(self.uniform()))

    def gamma_ratio(self) -> Array:
        return np.asarray(special.gammaincinv(100, self.uniform()) / 100 if self.samples else [1.0])

    def beta(self, mean: float) -> Array:
        if not self.samples or mean == 1:
            return np.array([mean], dtype=float)
        return np.asarray(special.betaincinv(100 * mean, 100 * (1 - mean), self.uniform()))

    def truncated(self, mean: float, sd: float, low: float) -> Array:
        if not self.samples or not sd:
            return np.full(max(self.samples, 1), mean)
        below = special.ndtr((low - mean) / sd)
        return np.asarray(mean + sd * special.ndtri(below + (1 - below) * self.uniform()))

    def correlated(self, leader: Array, ranks: float) -> Array:
        linear = 2 * np.sin(np.pi * ranks / 6)
        own = self.normal()
        pattern = linear * leader + np.sqrt(1 - linear**2) * own
        result: Array = np.sort(own)[np.argsort(np.argsort(pattern))]
        return result

    def factor(self, project: Project, key: str) -> Array:
        factors = project.read(f"{project.scenario}-factors")
        values = {row["zone"]: float(row["value"]) for row in factors if row["key"] == key}
        draws = {}
        for row in project.read(f"{project.scenario}-inputs"):
            if row["key"] == key:
                given = dict(re.findall(r"(\w+)=([-\d.e]+)", row["distribution"]))
                sd, low = float(given["sd"]), float(given.get("min", "-inf"))
                draws[row["zone"]] = self.truncated(float(row["value"]), sd, low)
        ones = np.ones(max(self.samples, 1))
        return np.array([draws.get(zone, draws.get("", values[zone] * ones)) for zone in project.zones])

    def climate(self, project: Project) -> Array:
        """Every basin takes the same quantile of a uniform that is as wide for its value."""
        key = "climate.annual"
        values = {row["zone"]: row["value"] for row in project.read(f"{project.scenario}-factors") if row["key"] == key}
        row = next(row for row in project.read(f"{project.scenario}-inputs") if row["key"] == key)
        low, high = map(float, re.findall(r"[-\d.]+(?:e-\d+)?", row["distribution"]))
        ratio = 1 + (high - low) / float(row["value"]) * (self.uniform() - 0.5)
        return np.array([float(values[zone]) * ratio for zone in project.zones])


class Households:
    """Litres per home as a quadratic in the logarithm of occupancy."""

    def __init__(self, project: Project, sampler: Sampler) -> None:
        self.base = project.base
        (self.flush_year,), (flush,) = project.series("trend.toilet.volume")
        self.flush = flush * (1 + 0.1 * sampler.normal())
        self.drawn = {
            name: (
                sampler.beta(ownership),
                sampler.gamma_ratio(),
                volume_slope * (1 + 0.1 * sampler.normal()) if volume_slope else np.zeros(1),
                sampler.gamma_ratio(),
                frequency_slope * (1 + 0.1 * sampler.normal()) if frequency_slope else np.zeros(1),
                1 + 0.002 * sampler.normal(),
            )
            for name, (ownership, _, volume_slope, _, frequency_slope) in OVF.items()
        }

    def curves(self, cohorts: list[str], year: int) -> dict[str, Array]:
        size = len(self.flush)
        curves = {cohort: np.zeros((3, size)) for cohort in cohorts}
        replaced = min((year - self.base) / (self.flush_year - self.base), 1)
        for name, drawn in self.drawn.items():
            ownership, volume_ratio, volume_slope, frequency_ratio, frequency_slope, rate = drawn
            scale = ownership * rate ** (year - self.base)
            for cohort, curve in curves.items():
                volume = volume_ratio * VOLUMES.get(name, {}).get(cohort, OVF[name][1])
                frequency = frequency_ratio * FREQUENCIES.get(name, {}).get(cohort, OVF[name][3])
                if name == "toilet":
                    volume += (self.flush - volume) * replaced
                curve[0] += scale * volume * frequency
                curve[1] += scale * (volume * frequency_slope + volume_slope * frequency)
                curve[2] += scale * volume_slope * frequency_slope
        return curves


def litres(curve: Array, people: Array, homes: Array) -> Array:
    log = np.log(np.maximum(people / np.maximum(homes, 1e-100), 1))
    result: Array = curve[0] + log * (curve[1] + log * curve[2])
    return result


class Run:
    def __init__(self, project: Project, samples: int) -> None:
        self.project, self.plan = project, project.plan()
        self.cohorts = ["unmeasured", "existing", "optant", "new"]
        self.cohorts += [name for name in SWITCHED if self.plan[name].any()]
        self.sampler = sampler = Sampler(samples)
        self.households = Households(project, sampler)
        population = sampler.normal()
        properties = sampler.correlated(population, 0.8)
        self.scores = {"population": population, "properties": properties, "metering": sampler.normal()}
        self.dry = sampler.factor(project, "factor.dry")
        self.climate = sampler.climate(project)
        self.overlay = 1 + np.interp(project.years, *project.series("overlay.covid"), left=0)
        self.growth = {column: project.rebased(column) for column in ("population", "properties")}

        shape = (len(project.zones), max(samples, 1))
        self.homes = {cohort: np.zeros(shape) for cohort in self.cohorts}
        self.people = {cohort: np.zeros(shape) for cohort in self.cohorts}
        for cohort, status in (("unmeasured", "unmeasured"), ("existing", "measured")):
            self.homes[cohort] += project.reported(status, "properties")
            self.people[cohort] += project.reported(status, "population")
        self.all_homes = self.homes["unmeasured"] + self.homes["existing"]
        self.all_people = self.people["unmeasured"] + self.people["existing"]
        self.spread = np.full(shape, 0.3)
        self.curves = self.households.curves(self.cohorts, project.base)
        self.calibration = self.calibrate()

    def phc(self, cohort: str) -> Array:
        return litres(self.curves[cohort], self.people[cohort], self.homes[cohort])

    def calibrate(self) -> dict[str, Array]:
        factors = {}
        for cohort, status in (("unmeasured", "unmeasured"), ("existing", "measured")):
            normal = self.project.reported(status, "ml_d") * 1e6
            normal = normal * self.sampler.factor(self.project, f"factor.normal.{status}")
            modelled = self.homes[cohort] * self.phc(cohort)
            factors[cohort] = normal / self.overlay[0] / modelled
        factors["optant"] = factors["new"] = factors["existing"]
        pool = self.people["unmeasured"], self.homes["unmeasured"]
        kept = 1 - self.sampler.truncated(0.1, 0.03, 0)
        for cohort in self.cohorts[4:]:
            smart = self.sampler.truncated(0.12, 0.036, 0) if cohort == "progressive" else np.zeros(1)
            phc = factors["unmeasured"] * litres(self.curves["unmeasured"], *pool) * kept * (1 - smart)
            factors[cohort] = phc / litres(self.curves[cohort], *pool)
        return factors

    def error(self, name: str, step: int) -> Array:
        result: Array = 1 + self.scores[name] * np.interp(step, YEARS_AHEAD, ERRORS[name])
        return result

    def split(self, step: int) -> None:
        homes = self.growth["properties"][step] * self.error("properties", step)
        people = self.growth["population"][step] * self.error("population", step)
        standing = np.minimum(self.all_homes - self.plan["demolitions"][step], homes)
        survival = standing / self.all_homes
        for cohort in self.cohorts:
            self.homes[cohort] *= survival
            self.people[cohort] *= survival
        switching = ["optant", *self.cohorts[4:]]
        asked = sum(self.plan[cohort][step] for cohort in switching)
        pace = np.maximum(self.error("metering", step), 0)
        granted = np.minimum(self.homes["unmeasured"] / np.maximum(asked, 1e-100), pace)
        for cohort in switching:
            moved = np.minimum(granted * self.plan[cohort][step], self.homes["unmeasured"])
            share = moved / np.maximum(self.homes["unmeasured"], 1e-100)
            movers = share * self.people["unmeasured"]
            if cohort == "optant":
                narrowed = self.spread * (1 - share)
                movers *= 1 - narrowed
                self.spread = narrowed / (1 + self.spread * share)
            for counts, change in ((self.homes, moved), (self.people, movers)):
                counts["unmeasured"] -= change
                counts[cohort] += change
        self.homes["new"] += homes - standing
        self.people["new"] += (homes - standing) * people / homes
        scale = people / sum(self.people.values())
        for cohort in self.cohorts:
            self.people[cohort] *= scale
        self.all_homes, self.all_people = homes, people

    def normal_year(self, step: int) -> Array:
        """Ml/d with climate. Call it for each step in turn."""
        year = self.project.base + step
        if step:
            self.split(step)
        if step and year <= 2049:
            self.curves = self.households.curves(self.cohorts, year)
        total = np.zeros_like(self.all_homes)
        for cohort in self.cohorts:
            total += self.homes[cohort] * self.calibration[cohort] * self.phc(cohort)
        total *= self.overlay[step] / 1e6 * (1 + self.climate * step / (2044 - self.project.base))
        return total


def target_multipliers(project: Project) -> Array:
    years, targets = project.series("target_pcc")
    if not years:
        return np.ones(len(project.years))
    run = Run(project, 0)
    pcc = [run.normal_year(step).sum() * 1e6 / run.all_people.sum() for step in range(len(project.years))]
    knots = [target / pcc[year - project.base] for year, target in zip(years, targets)]
    return np.interp(project.years, [project.base, *years], [1, *knots])


def with_company(zones: Array) -> Array:
    return np.vstack([zones, zones.sum(axis=0)])


def main(folder: str, scenario: str, samples: str) -> None:
    project = Project(Path(folder), scenario)
    run, multipliers = Run(project, int(samples)), target_multipliers(project)
    out = csv.writer(sys.stdout)
    out.writerow(["zone", "measure", "year", "mean", *(f"p{percent}" for percent in PERCENTILES)])
    for step, year in enumerate(project.years):
        demand = with_company(run.normal_year(step) * run.dry * multipliers[step])
        measures = {
            "ml_d": demand,
            "phc": demand * 1e6 / with_company(run.all_homes),
            "pcc": demand * 1e6 / with_company(run.all_people),
        }
        for measure, draws in measures.items():
            summary = np.vstack([draws.mean(axis=1), np.percentile(draws, PERCENTILES, axis=1)])
            for zone, values in zip([*project.zones, "company"], summary.T):
                out.writerow([zone, measure, f"{year}-{(year + 1) % 100:02}", *values.tolist()])


if __name__ == "__main__":
    main(*sys.argv[1:])
