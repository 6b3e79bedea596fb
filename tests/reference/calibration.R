# Makes the simulated examples of calibration, and prints the reference values of CalibrationTests.
# Run it from the root of the repository. It needs glmmTMB.
set.seed(16)
lengths <- seq(11, 59, 2)
true_ratio <- function(length) 1.2 * (1 + plogis((22 - length) / 3))
sizes <- function(small) small * dnorm(lengths, 19, 4) + (1 - small) * dnorm(lengths, 37, 8)

# Each vessel meets its own density, and each length class clumps.
pairs <- do.call(rbind, lapply(1:30, function(pair) {
  expected <- 2 * rlnorm(1, log(110), 0.6) * sizes(rbeta(1, 2, 4))
  catch <- function(ratio) rnbinom(length(lengths), mu = expected * ratio * rlnorm(1, 0, 0.25), size = 15)
  data.frame(pair, length_cm = lengths, new = catch(true_ratio(lengths)), old = catch(1))
}))
pairs <- pairs[pairs$new + pairs$old > 0, ]
write.csv(pairs, "examples/simulated-calibration.csv", row.names = FALSE, quote = FALSE)

ground <- rlnorm(24, log(80), 0.8)
totals <- data.frame(
  pair = 1:24, new_kg = round(1.4 * ground * rlnorm(24, 0, 0.3), 1), old_kg = round(ground * rlnorm(24, 0, 0.3), 1)
)
write.csv(totals, "examples/simulated-pair-totals.csv", row.names = FALSE, quote = FALSE)

# 4,000 fish a square kilometre, of which the new vessel takes half.
survey <- do.call(rbind, lapply(1:120, function(tow) {
  year <- 2019 + (tow - 1) %/% 20
  vessel <- if (year < 2022) "old" else "new"
  area <- round(runif(1, 0.018, 0.022), 4)
  density <- 4000 * rgamma(1, 6, 6) * sizes(0.35) / sum(sizes(0.35))
  catch <- rpois(length(lengths), density * area * 0.5 / if (vessel == "old") true_ratio(lengths) else 1)
  data.frame(year, vessel, tow, area_km2 = area, length_cm = lengths, catch)[catch > 0, ]
}))
write.csv(survey, "examples/simulated-series.csv", row.names = FALSE, quote = FALSE)

show <- function(name, value) cat(name, format(value, digits = 7), "\n")
fit <- glmmTMB::glmmTMB(cbind(new, old) ~ poly(length_cm, 2) + (1 | pair), pairs, family = glmmTMB::betabinomial)
at <- predict(fit, data.frame(length_cm = c(15, 30, 45), pair = NA), re.form = NA, se.fit = TRUE)
show("ratios at 15, 30, 45", exp(at$fit))
show("their log errors", at$se.fit)
show("level sd, clumping, log-likelihood", c(sqrt(glmmTMB::VarCorr(fit)$cond$pair[1]), 1 / sigma(fit), logLik(fit)))

ratio <- sum(totals$new_kg) / sum(totals$old_kg)
without <- (sum(totals$new_kg) - totals$new_kg) / (sum(totals$old_kg) - totals$old_kg)
size <- totals$new_kg + totals$old_kg
reach <- qt(0.975, sum(size)^2 / sum(size^2) - 1) * sqrt(23 / 24 * sum(log(without / ratio)^2))
show("ratio of sums, error, limits", c(ratio, sqrt(23 / 24 * sum((without - ratio)^2)), ratio * exp(c(-reach, reach))))
