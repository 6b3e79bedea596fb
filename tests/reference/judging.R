# Recomputes, in base R and with none of Ogive's code, the figures of PooledTestTests.
# Run from the root of the checkout: Rscript tests/reference/judging.R
options(digits = 8)

# Neighbouring classes join until their variance is 5, and what is left at the end joins the last pool.
pools <- function(variance) {
  pool <- 1; held <- 0
  sapply(seq_along(variance), function(i) {
    if (held >= 5 && sum(variance[i:length(variance)]) >= 5) { pool <<- pool + 1; held <<- 0 }
    held <<- held + variance[i]
    pool
  })
}

cat("One haul: Rao's score test of the pools\n")
d <- data.frame(l = 20:31, kept = c(1, 0, 4, 3, 14, 12, 31, 25, 38, 30, 24, 11), lost = c(19, 25, 30, 36, 24, 30, 12, 14, 3, 6, 1, 1))
fit <- glm(cbind(kept, lost) ~ l, binomial, d, epsilon = 1e-14)
d$pool <- factor(pools(fit$weights))
print(table(d$pool))
print(anova(fit, update(fit, . ~ . + pool), test = "Rao"))

cat("Twelve hauls: the lead of the logistic over the probit, and its test over hauls\n")
d <- read.csv("examples/simulated-codend.csv")
q <- d$codend_fraction / d$cover_fraction
by_haul <- function(curve) {
  each <- function(p) { r <- curve(p[1] + p[2] * (d$length_cm - 30) / 5); dbinom(d$codend, d$codend + d$cover, q * r / (q * r + 1 - r), log = TRUE) }
  tapply(each(nlminb(c(0, 1), function(p) -sum(each(p)), control = list(rel.tol = 1e-14))$par), d$haul, sum)
}
gain <- 2 * (by_haul(plogis) - by_haul(pnorm))
w <- tapply(d$codend + d$cover, d$haul, sum) / sum(d$codend + d$cover)
error <- sqrt(sum((gain - w * sum(gain))^2 / (1 - w)))
cat(sum(gain), pt(-sum(gain) / error, 1 / sum(w^2) - 1), "\n")
