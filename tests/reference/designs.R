# Recomputes, with none of Ogive's code, the figures that the tests of mean selection and catch comparison call "R".
# Run from the root of the checkout: Rscript tests/reference/designs.R. The spline needs the mgcv package.
options(digits = 8)

cat("Mean selection by REML\n")
d <- read.csv("examples/simulated-meshes.csv")
hauls <- lapply(split(d, d$haul), function(h) {
  fit <- glm(cbind(codend, cover) ~ length_cm, binomial, h, epsilon = 1e-12)
  a <- coef(fit)[[1]]; b <- coef(fit)[[2]]
  slopes <- rbind(c(-1 / b, a / b^2), c(0, -log(9) / b^2))
  list(y = c(-a / b, log(9) / b), R = slopes %*% vcov(fit) %*% t(slopes), x = c(1, h$mesh[1], h$light[1] == "night"))
})
reml <- function(columns) {
  y <- unlist(lapply(hauls, `[[`, "y"))
  X <- do.call(rbind, lapply(hauls, function(h) diag(2) %x% t(h$x[columns])))
  solveAt <- function(p) {
    L <- matrix(c(p[1], p[2], 0, p[3]), 2)
    V <- diag(length(hauls)) %x% tcrossprod(L)
    for (i in seq_along(hauls)) V[2 * i - 1:0, 2 * i - 1:0] <- V[2 * i - 1:0, 2 * i - 1:0] + hauls[[i]]$R
    C <- solve(t(X) %*% solve(V, X)); beta <- C %*% t(X) %*% solve(V, y); r <- y - X %*% beta
    list(loss = determinant(V)$modulus - determinant(C)$modulus + sum(r * solve(V, r)), beta = c(beta), se = sqrt(diag(C)), sd = sqrt(rowSums(L^2)), C = C)
  }
  solveAt(nlminb(c(1, 0.1, 0.3), function(p) solveAt(p)$loss, control = list(rel.tol = 1e-14))$par)
}
print(reml(1)[2:4])
full <- reml(1:3); print(full[2:4])
at <- c(1, 110, 0, 0, 0, 0); print(sum(at * full$beta) + c(0, -1) * qt(0.975, 15) * c(sqrt(at %*% full$C %*% at)))

cat("Catch comparison at 20, 30 and 40 cm\n")
t <- read.csv("examples/simulated-twin.csv")
new <- data.frame(length_cm = c(20, 30, 40))
fits <- c(list(glm(cbind(test, control) ~ 1, binomial, t)), lapply(1:4, function(k) glm(cbind(test, control) ~ poly(length_cm, k), binomial, t)))
print(predict(fits[[3]], new, type = "response", se.fit = TRUE)[1:2])
weights <- exp(-(sapply(fits, AIC) - min(sapply(fits, AIC))) / 2)
print(c(plogis(sapply(fits, predict, new) %*% weights / sum(weights))))
print(predict(mgcv::gam(cbind(test, control) ~ s(length_cm, bs = "ps", k = 10), binomial, t, method = "REML"), new, type = "response"))
small <- t$length_cm < 30
print(c(100 * sum(t$test[small]) / sum(t$control[small]), 100 * sum(t$test[!small]) / sum(t$control[!small]), sum(t$test[small]) / sum(t$test)))
