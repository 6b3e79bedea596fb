# Reference values for grids, curves of two steps, indicators and the further gillnet curves, from the published
# formulas and a general optimiser. Run from the repository's root: Rscript tests/reference/sequence.R
read <- function(name) read.csv(file.path("examples", name), check.names = FALSE)
step <- function(length, l50, range) plogis(log(9) * (length - l50) / range)
show <- function(title, values) {
  cat("\n", title, "\n", sep = "")
  print(signif(values, 7))
}

# Each row is multinomial, with probabilities in proportion to fraction x weight.
minus_log_likelihood <- function(counts, fractions, weights) {
  shares <- fractions * weights / rowSums(fractions * weights)
  -sum(counts[counts > 0] * log(shares[counts > 0]))
}
climb <- function(start, objective) {
  for (round in 1:6) {
    start <- optim(start, objective, control = list(maxit = 4000, reltol = 1e-14, parscale = abs(start) / 10))$par
  }
  start
}
length_at <- function(curve, share) uniroot(function(l) curve(l) - share, c(0, 200), tol = 1e-10)$root
whole <- function(curve) c(L50 = length_at(curve, 0.5), SR = length_at(curve, 0.75) - length_at(curve, 0.25))
onward <- function(l, p, pass) {
  through <- p[["contact"]] * (1 - step(l, p[["L50_device"]], p[["SR_device"]]))
  if (pass) through else 1 - through
}
kept <- function(l, p, pass) onward(l, p, pass) * step(l, p[["L50_codend"]], p[["SR_codend"]])
indicators <- function(l, n, r, size) {
  small <- l < size
  c(
    kept_below = 100 * sum((n * r)[small]) / sum(n[small]),
    kept_above = 100 * sum((n * r)[!small]) / sum(n[!small]),
    undersized = sum((n * r)[small]) / sum(n * r)
  )
}

grid_objective <- function(d, pass) {
  counts <- as.matrix(d[c("device", "cover", "codend")])
  fractions <- as.matrix(d[c("q_device", "q_cover", "q_codend")])
  function(p) {
    if (p[["contact"]] > 1) return(Inf)
    on <- onward(d$length, p, pass)
    r <- kept(d$length, p, pass)
    minus_log_likelihood(counts, fractions, cbind(1 - on, on - r, r))
  }
}

d <- read("simulated-grid.csv")
objective <- grid_objective(d, FALSE)
p <- climb(c(contact = 0.75, L50_device = 52, SR_device = 7, L50_codend = 42, SR_codend = 9), objective)
show("escape grid", c(p, whole(function(l) kept(l, p, FALSE))))
show("its errors, from the observed information", sqrt(diag(solve(optimHess(p, objective)))))
full <- function(rest) objective(c(contact = 1, rest))
show("likelihood ratio against full contact", 2 * (full(climb(p[-1], full)) - objective(p)))
n <- d$device / d$q_device + d$cover / d$q_cover + d$codend / d$q_codend
show("indicators at 44", indicators(d$length, n, kept(d$length, p, FALSE), 44))
show("by weight, b = 3", indicators(d$length, n * d$length^3, kept(d$length, p, FALSE), 44))
given <- read("simulated-population.csv")
show("on the given population", indicators(given$length, given$number, kept(given$length, p, FALSE), 44))

d <- read("simulated-nordmore.csv")
p <- climb(c(contact = 0.85, L50_device = 17, SR_device = 4, L50_codend = 9.5, SR_codend = 2.5), grid_objective(d, TRUE))
top <- optimize(function(l) kept(l, p, TRUE), c(5, 25), maximum = TRUE, tol = 1e-9)
show("pass grid", c(p, peak_length = top$maximum, peak = top$objective))

d <- read("simulated-grid-paired.csv")
p <- climb(c(contact = 0.6, L50_device = 55, SR_device = 5, L50_codend = 38, SR_codend = 6, split = 0.55), function(p) {
  weights <- cbind(p[["split"]] * kept(d$length, p, FALSE), 1 - p[["split"]])
  minus_log_likelihood(as.matrix(d[c("test", "control")]), as.matrix(d[c("q_test", "q_control")]), weights)
})
show("paired, sequential", c(p, whole(function(l) kept(l, p, FALSE))))
show("indicators at 44", indicators(d$length, d$control / d$q_control, kept(d$length, p, FALSE), 44))

d <- read("simulated-steps.csv")
dual <- function(l, p) {
  p[["weight"]] * step(l, p[["L50_1"]], p[["SR_1"]]) + (1 - p[["weight"]]) * step(l, p[["L50_2"]], p[["SR_2"]])
}
p <- climb(c(weight = 0.6, L50_1 = 43, SR_1 = 12, L50_2 = 24, SR_2 = 3), function(p) {
  r <- dual(d$length, p)
  minus_log_likelihood(as.matrix(d[c("codend", "cover")]), as.matrix(d[c("q_codend", "q_cover")]), cbind(r, 1 - r))
})
show("covered, dual", c(p, whole(function(l) dual(l, p))))

d <- read("sockeye-gillnets.csv")
counts <- as.matrix(d[-1])
x <- outer(d[[1]], as.numeric(names(d)[-1]), function(l, mesh) l * min(mesh) / mesh)
pearson <- function(x, p) {
  u0 <- -p[["lambda"]] / (2 * p[["theta"]])
  u <- (x - p[["mode"]]) / p[["sigma"]] + u0
  exp(-p[["theta"]] * (log(1 + u^2) - log(1 + u0^2)) - p[["lambda"]] * (atan(u) - atan(u0)))
}
p <- climb(c(mode = 54, sigma = 8, theta = 3, lambda = -3), function(p) minus_log_likelihood(counts, 1, pearson(x, p)))
half <- function(ends) uniroot(function(l) pearson(l, p) - 0.5, ends, tol = 1e-10)$root
moment <- function(f) integrate(function(l) f(l) * pearson(l, p), -Inf, Inf, rel.tol = 1e-9)$value
spread <- tryCatch(
  sqrt(moment(function(l) l^2) / moment(function(l) 1) - (moment(identity) / moment(function(l) 1))^2),
  error = function(e) NA
)
show("sockeye, pearson", c(p, width = half(p[["mode"]] * c(1, 3)) - half(p[["mode"]] * c(0, 1)), sd = spread))

tangled <- function(p) {
  bell <- exp(-((x - p[["mode"]]) / p[["sd"]])^2 / 2)
  minus_log_likelihood(counts, 1, ifelse(x > p[["mode"]], pmax(bell, p[["tangling"]]), bell))
}
fits <- lapply(seq(0.01, 0.3, by = 0.02), function(floor) climb(c(mode = 54.5, sd = 4, tangling = floor), tangled))
show("sockeye, normal with a floor", fits[[which.min(sapply(fits, tangled))]])

d <- read("simulated-girths.csv")
line <- lm(d[[3]] ~ d[[1]])
rule <- (1.25 * 2 * 10 - coef(line)[[1]]) / coef(line)[[2]]
error <- sqrt(drop(c(1, rule) %*% vcov(line) %*% c(1, rule))) / coef(line)[[2]]
show("rule of thumb, mesh 10", c(rule_length = rule, lower = rule - qt(0.975, line$df.residual) * error))

d <- read("turbot-three-part.csv")
d <- d[2 * d$control + d$forepart > 0, ]
share <- d$forepart / (2 * d$control + d$forepart)
show("turbot quantile plot", c(classes = nrow(d), last = max(qqnorm(share, plot.it = FALSE)$x), quantile(share)[c(2, 4)]))
