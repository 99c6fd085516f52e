# Writes homes.csv, which is synthetic, and expected.csv: what R, car and sandwich make of it and of the
# Concord data. The tests read those two files and do not need R. Run it in this folder:
#     Rscript reference.R PATH/TO/concord.csv
set.seed(6)
n <- 180
homes <- data.frame(property = rep(sprintf("H%02d", 1:60), each = 3), year = rep(2016:2018, 60))
each <- function(values, ...) rep(sample(values, 60, TRUE, ...), each = 3)
homes$zone <- each(c("east", "North", "south"))
homes$type <- each(c("detached", "Flat", "semi", "Terrace"))
homes$garden <- each(c("yes", "no"))
homes$adults <- sample(1:4, n, TRUE)
homes$children <- rpois(n, 0.8)
homes$value <- round(rlnorm(n, 5.5, 0.3))
homes$noise <- round(rnorm(n), 2)
homes$people <- homes$adults + homes$children
homes$phc <- with(homes, round(60 + 100 * adults + 70 * children + 0.2 * value - 45 * (type == "Flat") +
  18 * adults * (garden == "yes") + rep(rnorm(60, 0, 30), each = 3) + rnorm(n, 0, 40), 1))
homes$value[sample(n, 14)] <- NA
homes$type[sample(n, 5)] <- NA
homes$phc[sample(n, 3)] <- NA
write.csv(homes, "homes.csv", row.names = FALSE, na = "", quote = FALSE)
for (name in c("zone", "type", "garden"))
  homes[[name]] <- factor(homes[[name]], unique(na.omit(homes[[name]][order(tolower(homes[[name]]))])))
concord <- read.csv(commandArgs(TRUE)[1])

lines <- "case;table;row;column;value"
record <- function(case, table, rows, column, values)
  lines <<- c(lines, paste(case, table, rows, column, ifelse(is.na(values), "", sprintf("%.13g", values)), sep = ";"))

estimates <- function(formula, data) {
  fit <- lm(as.formula(formula), data)
  record(formula, "coefficients", names(coef(fit)), "estimate", coef(fit))
  record(formula, "coefficients", names(coef(fit)), "std_error", sqrt(diag(vcov(fit))))
  s <- summary(fit)
  record(formula, "fit", c("n", "r_squared", "f"), "value", c(nobs(fit), s$r.squared, s$fstatistic[1]))
  invisible(fit)
}

everything <- function(formula, data) {
  fit <- estimates(formula, data)
  s <- summary(fit)
  f <- s$fstatistic
  record(formula, "coefficients", names(coef(fit)), "t", coef(s)[, 3])
  record(formula, "coefficients", names(coef(fit)), "p", coef(s)[, 4])
  record(formula, "fit", c("rows_dropped", "adj_r_squared", "residual_se", "aic", "bic", "f_p",
    paste0("residual_", c("min", "q1", "median", "q3", "max"))), "value",
    c(length(fit$na.action), s$adj.r.squared, s$sigma, AIC(fit), BIC(fit),
      pf(f[1], f[2], f[3], lower.tail = FALSE), quantile(resid(fit))))
  record(formula, "covariance", names(coef(fit)), "(Intercept)", vcov(fit)[, 1])
  inflation <- as.matrix(car::vif(fit))
  record(formula, "vif", rownames(inflation), "vif", inflation[, 1])
  some <- unique(c(order(-cooks.distance(fit))[1:5], seq(1, nobs(fit), length.out = 5) %/% 1))
  rows <- names(resid(fit))[some]
  record(formula, "diagnostics", rows, "cooks_d", cooks.distance(fit)[some])
  record(formula, "diagnostics", rows, "leverage", hatvalues(fit)[some])
  record(formula, "diagnostics", rows, "standardised", rstandard(fit)[some])
  record(formula, "diagnostics", rows, "normal_score", qqnorm(rstandard(fit), plot.it = FALSE)$x[some])
  invisible(fit)
}

paths <- function(formula, data) {
  upper <- as.formula(formula)
  data <- na.omit(data[all.vars(upper)])
  for (criterion in c("aic", "bic")) for (direction in c("both", "forward", "backward")) {
    start <- if (direction == "forward") update(upper, . ~ 1) else upper
    path <- step(do.call(lm, list(start, data)), list(lower = ~1, upper = upper), direction = direction,
      k = if (criterion == "aic") 2 else log(nrow(data)), trace = 0)$anova
    record(paste(formula, criterion, direction, sep = "|"), "path", sub("^. ", "", path$Step), "score", path$AIC)
  }
}

main <- "phc ~ adults + children + type + garden + log(value)"
fit <- everything(main, homes)
record("clustered", "coefficients", names(coef(fit)), "std_error",
  sqrt(diag(sandwich::vcovCL(fit, homes$property[-fit$na.action]))))
for (formula in c("phc ~ adults * garden + type", "phc ~ type + adults - 1", "phc ~ adults:type",
  "phc ~ 0 + garden * zone", "phc ~ garden + garden:zone", "phc ~ garden:zone",
  "log(phc) ~ (adults + children + garden)^2 - adults:children", "phc ~ interaction(garden, type) + I(adults^2)",
  "phc ~ adults + children + people + factor(year)", "phc ~ relevel(type, ref = \"semi\") + I(value/100)"))
  estimates(formula, homes)
paths("phc ~ adults * garden + children + type + zone + value + noise + factor(year)", homes)
paths("phc ~ adults + children + people + noise + type", homes)
everything("water81 ~ income + water80 + educat + retire + peop81 + cpeop", concord)
paths("water81 ~ income + water80 + water79 + educat + retire + peop81 + cpeop + case", concord)

complete <- homes[-fit$na.action, ]
for (zone in levels(homes$zone)) {
  left <- complete$zone == zone
  record("validation", "zones", zone, "modelled", mean(predict(lm(main, complete[!left, ]), complete[left, ])))
}
later <- complete[complete$year > 2016, ]
record("validation", "holdout", "error_pct", "value",
  100 * (sum(predict(lm(main, complete[complete$year == 2016, ]), later)) / sum(later$phc) - 1))
test <- chisq.test(homes$zone, homes$type, correct = FALSE)
record("exploration", "associations", "zone|type", c("chi_square", "df", "p"), c(test$statistic, test$parameter, test$p.value))
record("exploration", "correlations", "value|phc", "r", cor(homes$value, homes$phc, use = "complete.obs"))
record("exploration", "columns", "value", c("mean", "sd", "q1"),
  c(mean(homes$value, na.rm = TRUE), sd(homes$value, TRUE), quantile(homes$value, 0.25, TRUE)))
record("exploration", "by_year", "value|2017", "mean", mean(homes$value[homes$year == 2017], na.rm = TRUE))
writeLines(lines, "expected.csv")
