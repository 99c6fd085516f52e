# The detection step alone, with robustbase::Qn, for the first DMAs of a file of complete quarter hours.
# Rscript flows_peer.R FLOWS.csv DMAS OUT.csv; prints the seconds taken, without reading or writing.
suppressMessages(library(robustbase))
given <- commandArgs(trailingOnly = TRUE)
readings <- read.csv(given[1], nrows = as.integer(given[2]) * 35040)

detect <- function(one) {
  n <- nrow(one)
  steady <- which(apply(embed(one$flow, 4), 1, var) < 0.001)
  usable <- replace(one$flow, outer(steady, 0:3, "+"), NA)
  weekday <- as.POSIXlt(substr(one$time, 1, 10), tz = "UTC")$wday
  type <- ifelse(weekday %in% 1:5, 1, weekday)
  centre <- spread <- rep(NA_real_, n)
  for (rows in split(seq_len(n), list(type, substr(one$time, 12, 16)))) {
    for (day in seq_along(rows)[-1]) {
      window <- usable[rows[max(1, day - 20):(day - 1)]]
      window <- window[!is.na(window)]
      if (length(window) >= 4) {
        centre[rows[day]] <- median(window)
        spread[rows[day]] <- Qn(window)
      }
    }
  }
  data.frame(median = centre, qn = spread)
}

used <- system.time(result <- do.call(rbind, lapply(split(readings, factor(readings$dma, unique(readings$dma))), detect)))
write.csv(result, given[3], row.names = FALSE, na = "")
cat(used[["user.self"]] + used[["sys.self"]], "\n")
