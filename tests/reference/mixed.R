# Recomputes, with none of Ogive's code, the figures that the tests of the mixed model call "R". It needs base R alone.
# Run from the root of the checkout: Rscript tests/reference/mixed.R
options(digits = 8)

# A haul's log-likelihood, with symbolic first and second derivatives by L50, ln SR and a third parameter. `share` is
# the first compartment's share of the fish of length l, and `odds` the ratio of the fractions measured.
likelihood <- function(share) {
  logit <- substitute(log(odds * (p) / (1 - (p))), list(p = share))
  deriv3(substitute(y * e - n * log(1 + exp(e)), list(e = logit)), c("L50", "logSR", "third"),
         function(L50, logSR, third, l, y, n, odds) NULL)
}

# Laplace's approximation for one haul whose parameters are mean + loadings %*% u, with u standard normal.
laplace <- function(f, h, mean, loadings) {
  u <- rep(0, ncol(loadings))
  for (step in 1:100) {
    p <- mean + loadings %*% u
    at <- f(p[1], p[2], p[3], h$l, h$y, h$n, h$odds)
    curvature <- diag(length(u)) - t(loadings) %*% colSums(attr(at, "hessian")) %*% loadings
    axes <- eigen(curvature, symmetric = TRUE)
    pull <- t(loadings) %*% colSums(attr(at, "gradient")) - u
    move <- axes$vectors %*% (t(axes$vectors) %*% pull / abs(axes$values))
    if (!all(is.finite(move)) || max(abs(move)) < 1e-10) break
    u <- u + move / max(1, 2 * max(abs(move)))
  }
  structure(sum(at) + sum(lchoose(h$n, h$y)) - sum(u^2) / 2 - sum(log(axes$values)) / 2, mode = drop(p))
}

# The same integral without the approximation, for one varying parameter.
quadrature <- function(f, h, mean, loadings) {
  u <- seq(-7, 7, by = 0.02)
  logs <- sapply(u, function(z) {
    p <- mean + loadings * z
    sum(f(p[1], p[2], p[3], h$l, h$y, h$n, h$odds))
  }) + dnorm(u, log = TRUE)
  max(logs) + log(0.02 * sum(exp(logs - max(logs)))) + sum(lchoose(h$n, h$y))
}

hauls <- function(d, length, first, second, odds = 1) {
  d <- cbind(d, l = d[[length]], y = d[[first]], n = d[[first]] + d[[second]], odds = odds)
  split(d, d[[1]])
}

# The first `fixed` of the values are coefficients, of which `columns` are in any one mean.
fit <- function(title, f, hauls, start, fixed, columns, mean, loadings) {
  each <- function(v, integral = laplace) lapply(hauls, function(h) integral(f, h, mean(v, h), loadings(v)))
  loss <- function(v) -sum(unlist(each(v)))
  best <- nlminb(start, loss, scale = 1 / pmax(0.05, pmin(1, abs(start))), control = list(rel.tol = 1e-12),
                 upper = ifelse(names(start) == "emax", 0.99, Inf), lower = ifelse(names(start) == "emax", 0.1, -Inf))
  v <- best$par
  alpha <- seq_len(fixed)
  curvature <- optimHess(v[alpha], function(a) loss(c(a, v[-alpha])), control = list(ndeps = rep(2e-4, fixed)))
  cat("\n", title, "\nlog-likelihood ", -best$objective, "\n", sep = "")
  print(rbind(value = v[alpha], se = sqrt(diag(solve(curvature)) * length(hauls) / (length(hauls) - columns))))
  between <- tcrossprod(loadings(v))
  cat("sd", sqrt(diag(between)), "correlation", between[1, 2] / sqrt(between[1, 1] * between[2, 2]), "\n")
  cat("first haul", attr(each(v)[[1]], "mode"), "\n")
  if (ncol(loadings(v)) == 1) cat("by quadrature", sum(unlist(each(v, quadrature))), "\n")
}

logistic <- quote(1 / (1 + exp(-log(9) * (l - L50) / exp(logSR))))
pair <- function(v) rbind(c(v[["s"]], 0), c(v[["r"]], v[["t"]]), 0)

d <- read.csv("examples/simulated-codend.csv")
codend <- hauls(d, "length_cm", "codend", "cover", d$codend_fraction / d$cover_fraction)
fit("Subsampled, L50 alone varying", likelihood(logistic), codend, c(L50 = 30, logSR = 1.8, s = 1), 2, 1,
    function(v, h) c(v[1:2], 0), function(v) cbind(c(v[["s"]], 0, 0)))

gompertz <- quote(exp(-exp(log(log(2)) - log(log(4) / log(4 / 3)) * (l - L50) / exp(logSR))))
fit("Subsampled, Gompertz", likelihood(bquote(1e-300 + .(gompertz))), codend,
    c(L50 = 30, logSR = 1.8, s = 1, r = 0, t = 0.1), 2, 1, function(v, h) c(v[1:2], 0), pair)

d <- read.csv("examples/simulated-meshes.csv")
x <- function(h) c(1, h$mesh[1] - 100, (h$light[1] == "night") - 0.5)
fit("Mesh and light", likelihood(logistic), hauls(d, "length_cm", "codend", "cover"),
    c(L50 = 30, mesh = 0.3, night = -1, logSR = 1.8, mesh = 0, night = 0, s = 1, r = 0, t = 0.05), 6, 3,
    function(v, h) c(sum(v[1:3] * x(h)), sum(v[4:6] * x(h)), 0), pair)

d <- read.csv("tests/Ogive.Tests/Mixed/simulated-pairs.csv")
paired <- bquote(exp(third) * .(logistic) / (1 + exp(third) * .(logistic)))
fit("Paired, all varying", likelihood(paired), hauls(d, "length", "test", "control"),
    c(L50 = 30, logSR = 1.8, split = 0, s = 1.5, r = 0, t = 0.2, w = 0.3), 3, 1,
    function(v, h) v[1:3], function(v) cbind(pair(v), c(0, 0, v[["w"]])))

d <- read.csv("examples/simulated-dives.csv")
fit("Dredge, L50 varying under one ceiling", likelihood(bquote(third * .(logistic))),
    hauls(d, "length_mm", "caught", "missed"), c(L50 = 58, logSR = 3.1, emax = 0.6, s = 3), 3, 1,
    function(v, h) v[1:3], function(v) cbind(c(v[["s"]], 0, 0)))
