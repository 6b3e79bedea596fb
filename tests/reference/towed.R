# Recomputes, in base R and with none of Ogive's code, the figures that the towed-gear tests call "R".
# Run from the root of the checkout: Rscript tests/reference/towed.R
options(digits = 8)
d <- read.csv("examples/simulated-codend.csv")
q <- d$codend_fraction / d$cover_fraction
y <- cbind(d$codend, d$cover)
lengths_of <- function(ab) c(L50 = -ab[[1]] / ab[[2]], SR = log(9) / ab[[2]])

fit <- glm(y ~ length_cm + offset(log(q)), binomial, d, epsilon = 1e-12)
slope <- c(-1, coef(fit)[[1]] / coef(fit)[[2]]) / coef(fit)[[2]]
print(c(lengths_of(coef(fit)), se = sqrt(slope %*% vcov(fit) %*% slope), aic = AIC(fit)))
print(predict(fit, data.frame(length_cm = 28, q = 1), type = "response", se.fit = TRUE)[1:2])
print(lengths_of(coef(glm(y ~ length_cm, binomial, d))))
print(lengths_of(coef(glm(cbind(codend / codend_fraction, cover / cover_fraction) ~ length_cm, quasibinomial, d))))

cat("Dispersion between hauls\n")
filled <- ave(d$codend, d$length_cm, FUN = sum) >= 3 & ave(d$cover, d$length_cm, FUN = sum) >= 3
free <- glm(y ~ factor(length_cm) + offset(log(q)), binomial, d, subset = filled)
print(sum(residuals(free, "pearson")^2) / df.residual(free))

cat("Other curves\n")
curves <- list(
  probit = function(eta, t) pnorm(eta), gompertz = function(eta, t) exp(-exp(-eta)), cloglog = function(eta, t) 1 - exp(-exp(eta)),
  richards = function(eta, t) plogis(eta)^(1 / exp(t)))
for (name in names(curves)) {
  r <- function(p, l) curves[[name]](p[1] + p[2] * (l - 30) / 5, p[3])
  loss <- function(p) {
    kept <- q * r(p, d$length_cm)
    # 1 - r has no digits left in the upper tail of cloglog.
    lost <- if (name == "cloglog") exp(-exp(p[1] + p[2] * (d$length_cm - 30) / 5)) else 1 - r(p, d$length_cm)
    -sum(lchoose(rowSums(y), d$codend) + ifelse(y > 0, y * log(cbind(kept, lost) / (kept + lost)), 0) %*% c(1, 1))
  }
  best <- nlminb(c(0, 0.5, 0), loss, control = list(rel.tol = 1e-14))
  at <- sapply(c(0.25, 0.5, 0.75), function(p) uniroot(function(l) r(best$par, l) - p, c(10, 50), tol = 1e-10)$root)
  cat(name, at[2], at[3] - at[1], -best$objective, "\n")
}

cat("Double bootstrap\n")
set.seed(1)
rows <- split(seq_len(nrow(d)), d$haul)
draws <- replicate(10000, {
  hauls <- sample(rows, replace = TRUE)
  fish <- do.call(rbind, lapply(hauls, function(i) matrix(rmultinom(1, sum(y[i, ]), y[i, ]), ncol = 2)))
  i <- unlist(hauls)
  lengths_of(glm.fit(cbind(1, d$length_cm[i]), fish, offset = log(q[i]), family = binomial(), start = coef(fit))$coefficients)
})
tail <- pnorm(sqrt(12 / 11) * qt(0.025, 11))
print(rbind(se = apply(draws, 1, sd), apply(draws, 1, quantile, c(tail, 1 - tail))))

cat("Trouser trawl: profile limits and observed information\n")
t <- subset(read.csv("examples/trouser-trawl.csv"), test + control > 0)
loss <- function(p) { k <- p[3] * plogis(log(9) * (t$length - p[1]) / p[2]); -sum(dbinom(t$test, t$test + t$control, k / (k + 1 - p[3]), log = TRUE)) }
best <- nlminb(c(38, 8, 0.5), loss, lower = c(0, 1, 0.01), upper = c(80, 30, 0.99))
rise <- function(l50) 2 * (nlminb(c(8, 0.5), function(p) loss(c(l50, p)), lower = c(1, 0.01), upper = c(30, 0.99))$objective - best$objective) - qchisq(0.95, 1)
print(c(uniroot(rise, c(30, 38), tol = 1e-8)$root, uniroot(rise, c(39, 50), tol = 1e-8)$root, sqrt(solve(optimHess(best$par, loss))[1, 1])))
