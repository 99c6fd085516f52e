# The screening of monthly bills in data.table, with the default options: Rscript screening_peer.R BILLS OUT
# It is vectorised throughout and applies the bulk screen first. It leaves out what Tapcast adds: detecting the
# billing period, the summary of other choices, and replacement values.
suppressMessages(library(data.table))
setDTthreads(0)
paths <- commandArgs(trailingOnly = TRUE)
threshold <- 2000
k <- 4

bills <- unique(fread(paths[1]))[use >= 0, .(use = sum(use)), keyby = .(location, month)]
bills <- bills[bills[, .(peak = max(use)), by = location][peak > threshold, .(location)], on = "location"]
months <- bills[, .(month = unique(month))]
months[, t := as.integer(substr(month, 1, 4)) * 12L + as.integer(substr(month, 6, 7)) - 1L]
bills[months, t := i.t, on = "month"]

# A row for every month of each record, so that one rolling sum serves all of them.
grid <- bills[, .(t = t[1]:t[.N], first = t[1], last = t[.N]), by = location]
grid[bills, `:=`(use = i.use, month = i.month), on = .(location, t)]
centred <- function(x) {
  year <- frollsum(x, 12)
  shift(year, -5) + shift(year, -6)
}
grid[, trend := centred(fcoalesce(use, 0)) / centred(as.numeric(!is.na(use)))]
grid[, trend := trend[fifelse(last - first >= 12L, .I + pmin(pmax(t, first + 6L), last - 6L) - t, NA_integer_)]]

bills <- grid[!is.na(use)]
bills[, `:=`(detrended = fifelse(trend > 0, use / trend, NA_real_), season = t %% 12L)]
bills[bills[, .(m = mean(detrended, na.rm = TRUE)), by = .(location, season)], seasonal := i.m, on = .(location, season)]
bills[, residual := fifelse(seasonal > 0, detrended / seasonal, NA_real_)]
fits <- bills[!is.na(residual), .(n = .N, centre = mean(residual), variance = var(residual)), by = location]
bills[fits[n >= 24 & variance > 1e-20], on = "location",
      `:=`(cooks_d = (residual - i.centre)^2 / i.variance * i.n / (i.n - 1)^2, limit = k / i.n)]
fwrite(bills[use > threshold & (is.na(limit) | cooks_d > limit),
             .(location, month, use, trend, seasonal, residual, cooks_d)], paths[2])
