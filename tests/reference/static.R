# Recomputes, in base R, the figures that the static-gear tests hold, and draws the two simulated examples.
# Run from the repository's root: Rscript tests/reference/static.R
options(digits = 8)

set.seed(4)
meshes <- c(50, 60, 70, 85, 100)
lengths <- 16:62
sets <- do.call(rbind, lapply(1:10, function(set) {
  mode <- 25 * exp(rnorm(1, 0, 0.03))
  fish <- 14 * exp(rnorm(1, 0, 0.4)) * dnorm(lengths, rnorm(1, 34, 2), 9) / dnorm(0, 0, 9)
  counts <- sapply(meshes, function(m) rpois(length(lengths), fish * exp(-log(lengths * 50 / m / mode)^2 / (2 * 0.12^2))))
  colnames(counts) <- paste0("M", meshes)
  data.frame(set, length_cm = lengths, counts)[rowSums(counts) > 0, ]
}))
write.csv(sets, "examples/simulated-gillnet-sets.csv", row.names = FALSE, quote = FALSE)

l <- round(runif(60, 39, 59), 1)
girths <- data.frame(length_cm = l, head_girth_cm = round(0.395 * l - 0.645 + rnorm(60, 0, 0.55), 1),
                     max_girth_cm = round(0.573 * l - 5.43 + rnorm(60, 0, 0.7), 1))
write.csv(girths, "examples/simulated-girths.csv", row.names = FALSE, quote = FALSE)

cat("girth, 10 cm mesh\n")
head <- lm(head_girth_cm ~ length_cm, girths)
body <- lm(max_girth_cm ~ length_cm, girths)
held <- function(x, mesh) pnorm(2 * mesh, coef(head) %*% c(1, x), sigma(head)) * pnorm(2 * mesh, coef(body) %*% c(1, x), sigma(body), FALSE)
peak <- function(mesh) optimize(held, c(4, 5.8) * mesh, mesh = mesh, maximum = TRUE, tol = 1e-9)$maximum
print(coef(summary(head))[, 1:2])
print(c(max_sd = sigma(body), mode = peak(10), target_mesh = uniroot(function(m) peak(m) - 45, c(8, 10), tol = 1e-9)$root))

cat("direct: a lognormal bell is a Poisson regression on log length and its square\n")
line <- read.csv("examples/longline-vs-trawl.csv")
fit <- glm(catch ~ log(length) + I(log(length)^2), poisson, line, offset = log(population))
b <- unname(coef(fit))
slope <- c(0, -1 / (2 * b[3]), b[2] / (2 * b[3]^2))
mode <- exp(-b[2] / (2 * b[3]))
print(c(mode = mode, se = mode * sqrt(drop(slope %*% vcov(fit) %*% slope)), range_low = mode * exp(-sqrt(-log(20) / b[3])), deviance = deviance(fit), aic = AIC(fit)))

cat("direct --census\n")
pool <- read.csv("examples/trout-pool-gillnet.csv")
loss <- function(p) -sum(dbinom(pool$catch, pool$population, p[3] * exp(-((pool$weight - p[1]) / p[2])^2 / 2), log = TRUE))
best <- optim(c(180, 30, 0.9), loss, method = "L-BFGS-B", lower = c(150, 10, 0.1), upper = c(210, 60, 1), control = list(factr = 10, parscale = c(10, 10, 0.1)))
print(c(mode = best$par[1], sd = best$par[2], peak = best$par[3], log_likelihood = -best$value))

cat("gillnet with efforts: normal-location is a Poisson regression with a level for each length\n")
wide <- read.csv("examples/herring-gillnets.csv", check.names = FALSE)
long <- data.frame(l = wide$length, n = unlist(wide[3:7]), rho = rep(as.numeric(names(wide)[3:7]) / 50.8, each = nrow(wide)),
                   effort = rep(c(1, 1.5, 1.67, 1.83, 2), each = nrow(wide)))
fit <- glm(n ~ I(l * rho) + I(rho^2) + factor(l), poisson, long, offset = log(effort))
b <- unname(coef(fit))
print(c(mode = -2 * b[3] / b[2], sd = sqrt(-2 * b[3]) / b[2], deviance = deviance(fit)))
