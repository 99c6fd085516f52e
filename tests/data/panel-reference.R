# Writes the panel-*.csv files, which panel_test compares with. Run it in this folder.
# EmplUK (Arellano and Bond, 1991) comes with plm, under the GPL; panel-gaps.csv is synthetic.
suppressMessages(library(plm))
data("EmplUK", package = "plm")
write.csv(EmplUK[c("firm", "year", "emp", "wage", "capital", "output")], "panel-empluk.csv", row.names = FALSE, quote = FALSE)

# Periods all have four digits: with 1 to 10, plm 2.6-2 fills a missing period 1 with the row of period 10.
set.seed(9)
gaps <- do.call(rbind, lapply(1:90, function(id) {
  own <- rnorm(1)
  x <- rnorm(30) + 0.5 * own
  y <- as.numeric(stats::filter(own + 0.8 * x + rnorm(30), 0.5, "recursive"))
  data.frame(id, t = 2001:2010, y = round(y[21:30], 4), x = round(x[21:30], 4))
}))
gaps$x[runif(nrow(gaps)) < 0.03] <- NA
gaps <- gaps[runif(nrow(gaps)) > 0.08 & gaps$t > 2000 + gaps$id %% 3, ]
write.csv(gaps[sample(nrow(gaps)), ], "panel-gaps.csv", row.names = FALSE, quote = FALSE, na = "")

rows <- list()
fit <- function(name, data, formula, options, ...) {
  model <- suppressWarnings(pgmm(as.formula(formula), data, ...))
  found <- suppressWarnings(summary(model, robust = TRUE, time.dummies = TRUE))
  numbers <- c(found$sargan$statistic, found$m1$statistic, found$m2$statistic, t(found$coefficients[, 1:2]))
  rows[[length(rows) + 1]] <<- paste(name, options, paste(signif(numbers, 10), collapse = " "), sep = ";")
}
for (system in c(FALSE, TRUE)) for (steps in 1:2) for (time in c(FALSE, TRUE)) for (collapse in c(FALSE, TRUE)) {
  both <- function(name, data, formula, options) {
    fit(name, data, formula,
        paste(c(options, paste0("steps=", steps), c("system=1", "time-effects=1", "collapse=1")[c(system, time, collapse)]), collapse = " "),
        effect = if (time) "twoways" else "individual", model = c("onestep", "twosteps")[steps],
        transformation = if (system) "ld" else "d", collapse = collapse)
  }
  both("empluk", EmplUK, "log(emp) ~ lag(log(emp), 1:2) + lag(log(wage), 0:1) + log(capital) | lag(log(emp), 2:99)",
       "id=firm time=year y=log(emp) x=log(wage),lag(log(wage),1),log(capital) lags=2")
  both("gaps", gaps, "y ~ lag(y, 1) + x | lag(y, 2:4)", "id=id time=t y=y x=x instrument-lags=2:4")
}
fit("empluk", EmplUK, "log(emp) ~ lag(log(emp), 1) + log(wage) | lag(log(emp), 2:99)",
    "id=firm time=year y=log(emp) x=log(wage) system=1", effect = "individual", model = "twosteps", transformation = "ld")
fit("gaps", gaps, "y ~ lag(y, 1) + x | lag(y, 3:5)", "id=id time=t y=y x=x instrument-lags=3:5 system=1",
    effect = "individual", model = "twosteps", transformation = "ld")
# Fewer units than instruments, so that the weights are a generalised inverse.
fit("few", gaps[gaps$id <= 25, ], "y ~ lag(y, 1) + x | lag(y, 2:99)", "id=id time=t y=y x=x", effect = "individual", model = "twosteps")
writeLines(c("data;options;hansen ar1 ar2 then each estimate and its error", unlist(rows)), "panel-plm.csv")
