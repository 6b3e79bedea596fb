# The figures that RemovalTests and PatchModelTests hold, in base R. Run from the repository's root.
options(digits = 9)
drop <- qchisq(0.95, 1) / 2
root <- function(f, from, to) if (f(from) * f(to) < 0) uniroot(f, c(from, to), tol = 1e-11)$root else NA
most <- function(f, from, to) optimize(f, c(from, to), maximum = TRUE, tol = 1e-11)

# Each pass is binomial in what the ones before it left. p holds a probability for each pass.
loglik <- function(N, p, y) {
  present <- N - (cumsum(y) - y)
  lgamma(N + 1) - lgamma(N - sum(y) + 1) + sum(y * log(p) + (present - y) * log(1 - p))
}
removal <- function(y, apart) {
  at <- function(N, p) loglik(N, c(if (apart) y[1] / N else p, rep(p, length(y) - 1)), y)
  by_stock <- function(N) most(function(p) at(N, p), 0, 1)$objective
  by_p <- function(p) max(at(sum(y), p), most(function(N) at(N, p), sum(y), 1e5)$objective)
  best <- most(by_stock, sum(y), 1e4)
  N <- best$maximum; p <- most(function(p) at(N, p), 0, 1)$maximum; cut <- best$objective - drop
  c(N = N, lower = root(function(n) by_stock(n) - cut, sum(y), N), upper = root(function(n) by_stock(n) - cut, N, 1e6),
    p = p, p_lower = root(function(q) by_p(q) - cut, 0.003, p), p_upper = root(function(q) by_p(q) - cut, p, 0.999),
    loglik = best$objective)
}
carle_strub <- function(y) {
  T <- sum(y); k <- length(y); X <- sum((k - seq_along(y)) * y); N <- T:1e5
  N[which.max(lchoose(N, T) + lbeta(T + 1, k * N - X - T + 1))]
}
for (y in with(read.csv("examples/removals.csv"), split(catch, site))[c("carle1", "cowx3", "cowx5", "mahon", "seber")]) {
  moran <- removal(y, FALSE)
  cat("\n", y, "\nMoran", moran, "\nCarle-Strub", carle_strub(y), "\n")
  if (length(y) > 3) {
    schnute <- removal(y, TRUE); share <- (1 - moran["p"])^(seq_along(y) - 1)
    cat("Schnute", schnute, "\nchi-squared", 2 * (schnute["loglik"] - moran["loglik"]),
        "deviance", 2 * sum(y * log(y / (sum(y) * share / sum(share)))), "\n")
  }
}

# The patch model, with the overlaps counted on a fine lattice of points under each tow.
d <- read.csv("examples/simulated-patch.csv"); width <- 3
d <- transform(d, L = sqrt((x2 - x1)^2 + (y2 - y1)^2)); d <- transform(d, ux = (x2 - x1) / L, uy = (y2 - y1) / L)
n <- 46368; along <- (1:n - 0.5) / n; across <- width * (((1:n * 28657) %% n + 0.5) / n - 0.5)
A <- t(sapply(seq_len(nrow(d)), function(i) {
  x <- d$x1[i] + along * d$L[i] * d$ux[i] - across * d$uy[i]; y <- d$y1[i] + along * d$L[i] * d$uy[i] + across * d$ux[i]
  times <- rep(1, n)
  for (j in seq_len(i - 1)) {
    u <- (x - d$x1[j]) * d$ux[j] + (y - d$y1[j]) * d$uy[j]; v <- (y - d$y1[j]) * d$ux[j] - (x - d$x1[j]) * d$uy[j]
    times <- times + (u >= 0 & u <= d$L[j] & abs(v) <= width / 2)
  }
  tabulate(times, nrow(d)) / n * d$L[i] * width
}))
mean_of <- function(D, E) D * E * c(A %*% (1 - E)^(seq_len(ncol(A)) - 1))
size_of <- function(D, E) most(function(k) sum(dnbinom(d$catch, size = exp(k), mu = mean_of(D, E), log = TRUE)), -2, 15)
by_E <- function(E) most(function(D) size_of(D, E)$objective, 0.3, 3)
by_D <- function(D) most(function(E) size_of(D, E)$objective, 0.2, 0.95)$objective
best <- most(function(E) by_E(E)$objective, 0.2, 0.95); E <- best$maximum; D <- by_E(E)$maximum; cut <- best$objective - drop
limits <- function(f, at, from, to) c(root(function(x) f(x) - cut, from, at), root(function(x) f(x) - cut, at, to))
k <- exp(size_of(D, E)$maximum); mu <- mean_of(D, E)
slopes <- cbind(mu / D, (mean_of(D, E + 1e-6) - mean_of(D, E - 1e-6)) / 2e-6)
cat("\nPatch: efficiency", E, limits(function(e) by_E(e)$objective, E, 0.3, 0.9), "density", D, limits(by_D, D, 0.5, 1.5),
    "\nerrors of density and efficiency", sqrt(diag(solve(crossprod(slopes / sqrt(mu + mu^2 / k))))),
    "extra CV", 1 / sqrt(k), "ground", sum(A[, 1]), "reswept", 1 - sum(A[, 1]) / sum(A),
    "\ntow 30: fitted", mu[30], "residual",
    sign(d$catch[30] - mu[30]) * sqrt(MASS::negative.binomial(k)$dev.resids(d$catch[30], mu[30], 1)), "\n")
