# Recomputes, in base R and with none of Ogive's code, the figures of PooledTestTests, VerdictTests and SampledPopulationTests.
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

cat("Six pairs of many fish: the paired t test of log ratios\n")
print(t.test(log(c(7000, 8100, 6100, 9500, 7400, 6600) / 10000))[c("p.value", "conf.int")])
cat("Unpaired hauls: the two-sample t test of logs\n")
print(t.test(log(c(7000, 8100, 6100)), log(c(9500, 12000, 8800, 10400)), var.equal = TRUE)[c("p.value", "conf.int")])

cat("A population that is a sample: Poisson with its own counting error, and binomial\n")
d <- data.frame(l = 20:28, catch = c(1, 9, 44, 95, 130, 88, 30, 7, 1), population = c(30, 52, 71, 90, 84, 66, 41, 22, 9))
report <- function(b, v) {
  slope <- c(0, -1, b[[2]] / b[[3]]) / (2 * b[[3]])
  cat(24 - b[[2]] / (2 * b[[3]]), sqrt(slope %*% v %*% slope), "\n")
}
fit <- glm(catch ~ I(l - 24) + I((l - 24)^2) + offset(log(population)), poisson, d, epsilon = 1e-14)
x <- model.matrix(fit)
report(coef(fit), vcov(fit))
report(coef(fit), vcov(fit) %*% t(x) %*% (x * fitted(fit) * (1 + fitted(fit) / d$population)) %*% vcov(fit))
d <- rbind(d, c(29, 1, 0))
fit <- glm(cbind(catch, population) ~ I(l - 24) + I((l - 24)^2), binomial, d, epsilon = 1e-14)
report(coef(fit), vcov(fit))
cat(deviance(fit), AIC(fit), "\n")

cat("Three sets against their populations: the jackknife\n")
d <- data.frame(set = rep(1:3, each = 5), l = 22:26, population = 1000,
  catch = c(10, 60, 100, 55, 12, 25, 90, 95, 30, 4, 5, 35, 90, 80, 20))
mode <- function(d) with(list(b = coef(glm(catch ~ I(l - 24) + I((l - 24)^2), poisson, d, epsilon = 1e-14))), 24 - b[[2]] / (2 * b[[3]]))
n <- tapply(d$catch, d$set, sum)
without <- sapply(1:3, function(s) mode(d[d$set != s, ]))
cat(mode(d) + c(-1, 1) * qt(0.975, sum(n)^2 / sum(n^2) - 1) * sqrt(2 / 3 * sum((without - mode(d))^2)), "\n")
