# Reference figures for the tests of dredge, warp and abundance, in base R. Run from the root: Rscript tests/reference/efficiency.R
options(digits = 9)
example <- function(name) read.csv(file.path("examples", paste0("simulated-", name, ".csv")))

# The ratio estimator for sizes from 80 mm: value, error, bias, jackknife and its error.
dives <- subset(example("dives"), length_mm >= 80)
y <- tapply(dives$caught, dives$dive, sum)
x <- y + tapply(dives$missed, dives$dive, sum)
n <- length(y)
ratio <- sum(y) / sum(x)
pseudo <- n * ratio - (n - 1) * sapply(1:n, function(i) sum(y[-i]) / sum(x[-i]))
cat("ratio", ratio, sqrt((var(y) + ratio^2 * var(x) - 2 * ratio * cov(x, y)) / n) / mean(x),
    (ratio * var(x) - cov(x, y)) / n / mean(x)^2, mean(pseudo), sd(pseudo) / sqrt(n), "\n")

# The offset line: slope, error, limits and R squared.
line <- lm(offset_m ~ 0 + depth_m, example("warp-offsets"))
cat("line", summary(line)$coef[1:2], confint(line), summary(line)$r.squared, "\n")

# The linear limit, H for a multiplier of 1.3, and at theta = 0.5 the multiplier and the share of the three deepest tows.
tows <- example("warp-tows")
offset <- 0.0134 * tows$depth / 5.55
linear <- function(h) sum(tows$catch / (1 - h * offset)) / sum(tows$catch)
revised <- tows$catch / (1 - sqrt(offset))
cat("warp", linear(1), uniroot(function(h) linear(h) - 1.3, 0:1, tol = 1e-12)$root, sum(revised) / sum(tows$catch),
    sum(revised[order(-tows$depth)[1:3]]) / sum(revised), "\n")

# Stratified totals: value, error and limits.
survey <- example("survey")
areas <- example("survey-strata")$area_km2 * 1e6
total <- function(weight) {
  density <- tapply(survey$catch * weight / survey$area_m2, survey$tow, sum, na.rm = TRUE)
  stratum <- tapply(survey$stratum, survey$tow, `[`, 1)
  parts <- areas^2 * tapply(density, stratum, var) / table(stratum)
  value <- sum(areas * tapply(density, stratum, mean))
  df <- sum(parts)^2 / sum(parts^2 / (table(stratum) - 1))
  se <- sqrt(sum(parts))
  third <- function(x) sum((x - mean(x))^3) / prod(length(x) - 0:2)
  skew <- sum(areas^3 * tapply(density, stratum, third)) / se^3
  hall <- sapply(c(1, -1) * qt(0.975, df), function(q) value - se * uniroot(function(t) t + skew * t^2 / 3 + skew^2 * t^3 / 27 + skew / 6 - q, c(-50, 50), tol = 1e-12)$root)
  logged <- value * exp(c(-1, 1) * qt(0.975, df) * se / value)
  c(value, se, if (hall[2] > logged[2]) hall else logged)
}
raising <- function(p) 1 / (p[1] * plogis(p[2] * (survey$length_mm - p[3])))
paper <- c(0.646, 0.088, 58.62)
cat("efficiency 0.5", total(2), "\ncurve", total(raising(paper)), "\nbiomass", total(1.5e-10 * survey$length_mm^3 * raising(paper)), "\n")

# With errors on the curve: the whole error, and the efficiency's share of the variance.
errors <- c(0.02, 0.005, 1)
covariance <- matrix(c(1, -0.8126, 0.9115, -0.8126, 1, -0.7409, 0.9115, -0.7409, 1), 3) * outer(errors, errors)
slopes <- sapply(1:3, function(i) (total(raising(paper + 1e-6 * (1:3 == i)))[1] - total(raising(paper - 1e-6 * (1:3 == i)))[1]) / 2e-6)
own <- drop(slopes %*% covariance %*% slopes)
whole <- own + total(raising(paper))[2]^2
cat("with errors", sqrt(whole), own / whole, "\n")
