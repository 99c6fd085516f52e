# The MAPE of the non-residential hindcast and of the same month last year: Rscript austin-reference.R FILE
rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
gallons <- tapply(rows$Total.Gallons, list(rows$Year.Month, rows$Customer.Class), sum)
days <- as.numeric(diff(seq(as.Date("2012-01-01"), by = "month", length.out = nrow(gallons) + 1)))
daily <- gallons / days
cut <- nrow(daily) - 24
held <- cut + 1:24
modelled <- apply(daily, 2, function(use) {
  seasons <- rep_len(decompose(ts(use[1:cut], frequency = 12), "multiplicative")$figure, length(use))
  mean((use / seasons)[cut - 0:11]) * seasons[held]
})
mape <- function(forecast) 100 * mean(abs(rowSums(forecast) / rowSums(daily[held, ]) - 1))
cat(sprintf("%.8f", c(mape(modelled), mape(daily[held - 12, ]))), "\n")
