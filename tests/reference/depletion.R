# The figures that StockDepletionTests holds, in base R. Run from the repository's root.
options(digits = 9)
before <- function(x) cumsum(x) - x
fieller <- function(fit, at, slope) {
  b <- coef(fit); v <- vcov(fit); t2 <- qt(0.975, fit$df.residual)^2
  sort(Re(polyroot(c(b[at]^2 - t2 * v[at, at], 2 * (b[at] * b[slope] - t2 * v[at, slope]), b[slope]^2 - t2 * v[slope, slope]))))
}
delta <- function(fit, gradient) sqrt(drop(gradient %*% vcov(fit) %*% gradient))

d <- transform(read.csv("examples/simulated-depletion.csv"), rate = catch / effort, K = before(catch), E = before(effort))

fit <- lm(rate ~ K, d); b <- coef(fit)
cat("Leslie: N0", -b[1] / b[2], "se", delta(fit, c(-1 / b[2], b[1] / b[2]^2)), "interval", fieller(fit, 1, 2),
    "q", -b[2], "se", sqrt(vcov(fit)[2, 2]), "R2", summary(fit)$r.squared,
    "bend", summary(lm(rate ~ K + I(K^2), d))$coef[3, 4], "DW", sum(diff(resid(fit))^2) / deviance(fit), "\n")

d$mid <- d$E + d$effort / 2
fit <- lm(log(rate) ~ mid, d); b <- coef(fit); n0 <- -exp(b[1]) / b[2]
excess <- function(n) optimize(function(q) sum((log(d$rate / (q * n)) + q * d$mid)^2), c(1e-4, 0.2), tol = 1e-12)$objective -
  deviance(fit) * (1 + qt(0.975, 8)^2 / 8)
cat("DeLury: N0", n0, "se", delta(fit, c(n0, -n0 / b[2])), "interval", uniroot(excess, c(3700, n0), tol = 1e-8)$root,
    uniroot(excess, c(n0, 1e5), tol = 1e-8)$root, "q", -b[2], "\n")

counts <- function(q) glm(catch ~ offset(-q * E + log(1 - exp(-q * effort))), poisson, d)
q <- optimize(function(q) deviance(counts(q)), c(0.001, 0.1), tol = 1e-12)$minimum
cat("Poisson: N0", exp(coef(counts(q))), "q", q, "deviance", deviance(counts(q)), "dispersion", sum(resid(counts(q), "pearson")^2) / 8, "\n")

s <- data.frame(site = rep(c("A", "B"), c(4, 5)), catch = c(90, 61, 47, 28, 210, 160, 98, 81, 50))
fit <- lm(catch ~ 0 + site + K, transform(s, K = ave(catch, site, FUN = before))); b <- coef(fit)
cat("Two sites: N0", -b[1:2] / b[3], "interval for A", fieller(fit, 1, 3), "q", -b[3], "se", sqrt(vcov(fit)[3, 3]), "\n")
