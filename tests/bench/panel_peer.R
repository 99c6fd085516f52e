# Two-step difference GMM in plm, with corrected errors and tests: Rscript panel_peer.R PANEL OUT
suppressMessages(library(plm))
paths <- commandArgs(trailingOnly = TRUE)
model <- pgmm(y ~ lag(y, 1) + x1 + x2 | lag(y, 2:4), read.csv(paths[1]), effect = "individual", model = "twosteps")
found <- summary(model, robust = TRUE)$coefficients
write.csv(data.frame(estimate = found[, 1], std_error = found[, 2]), paths[2], row.names = FALSE)
