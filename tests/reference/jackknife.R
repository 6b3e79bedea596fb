# Recomputes, in base R and with none of Ogive's code, the figures of JackknifeTests.
# Run from the root of the checkout: Rscript tests/reference/jackknife.R
options(digits = 8)

# The variance and degrees of freedom from leaving out each haul among `hauls`.
spread <- function(d, statistic, hauls = unique(d$haul)) {
  without <- sapply(hauls, function(h) statistic(d[d$haul != h, ]))
  n <- sapply(hauls, function(h) sum(d$n[d$haul == h]))
  c(v = (length(hauls) - 1) / length(hauls) * sum((without - statistic(d))^2), df = max(1, sum(n)^2 / sum(n^2) - 1))
}
limits <- function(value, ...) {
  parts <- cbind(...)
  value + c(-1, 1) * qt(0.975, sum(parts["v", ])^2 / sum(parts["v", ]^2 / parts["df", ])) * sqrt(sum(parts["v", ]))
}
show <- function(name, d, statistic, back = identity) cat(name, back(limits(statistic(d), spread(d, statistic))), "\n")

codend <- transform(read.csv("examples/simulated-codend.csv"), n = codend + cover)
ab <- function(d)
  coef(glm(cbind(codend, cover) ~ length_cm + offset(log(codend_fraction / cover_fraction)), binomial, d, epsilon = 1e-12))
l50 <- function(d) -ab(d)[[1]] / ab(d)[[2]]
three <- subset(codend, haul <= 3)
show("Three hauls: L50", three, l50)
show("SR", three, function(d) log(log(9) / ab(d)[[2]]), exp)
show("retention at 28", three, function(d) sum(ab(d) * c(1, 28)), plogis)
show("All hauls: L50", codend, l50)
other <- subset(codend, haul %in% 4:7)
cat("Hauls 4 to 7 less 1 to 3:", limits(l50(other) - l50(three), spread(other, l50), spread(three, l50)), "\n")
both <- rbind(transform(three, group = 1), transform(subset(other, haul < 7), group = 2, haul = haul - 3))
show("Hauls 4 to 6 as a second group in 1 to 3", both, function(d) l50(d[d$group == 2, ]) - l50(d[d$group == 1, ]))

twin <- transform(subset(read.csv("examples/simulated-twin.csv"), haul <= 7), n = test + control)
show("Four pairs: catch ratio", subset(twin, haul <= 4), function(d) log(sum(d$test) / sum(d$control)), exp)
apart <- transform(twin, test = test * (haul <= 3), control = control * (haul > 3))
apart$n <- apart$test + apart$control
effort <- function(d) sum(unique(d$haul) <= 3) / sum(unique(d$haul) > 3)
welch <- function(name, statistic)
  cat(name, exp(limits(statistic(apart), spread(apart, statistic, 1:3), spread(apart, statistic, 4:7))), "\n")
welch("Unpaired: catch ratio", function(d) log(sum(d$test) / sum(d$control) / effort(d)))
welch("ratio at 30", function(d)
  coef(glm(cbind(test, control) ~ I(length_cm - 30), binomial, d, subset = n > 0, epsilon = 1e-12))[[1]] - log(effort(d)))

sets <- subset(read.csv("examples/simulated-gillnet-sets.csv"), set <= 3)
nets <- with(sets, data.frame(haul = set, l = length_cm, x = log(length_cm / rep(c(50, 60, 70, 85, 100) / 50, each = nrow(sets))),
  n = c(M50, M60, M70, M85, M100)))
show("Three sets: mode", nets, function(d) {
  b <- coef(glm(n ~ x + I(x^2) + factor(l), poisson, d, subset = ave(n, l, FUN = sum) > 0, epsilon = 1e-12))
  exp(-b[[2]] / (2 * b[[3]]))
})

dives <- transform(subset(read.csv("examples/simulated-dives.csv"), dive <= 4), haul = dive, n = caught + missed)
efficiency <- function(d, l) {
  e <- function(p, l) plogis(p[1]) * plogis(exp(p[2]) * (l - 10 * p[3]))
  loss <- function(p) -sum(dbinom(d$caught, d$n, e(p, d$length_mm), log = TRUE))
  e(nlminb(c(0.5, -2.4, 5.8), loss, control = list(rel.tol = 1e-14))$par, l)
}
show("Four dives: efficiency at 80", dives, function(d) qlogis(efficiency(d, 80)), plogis)
show("1,000 animals of 80 mm", dives, function(d) log(1000 / efficiency(d, 80)), exp)
show("ratio estimate", dives, function(d) qlogis(sum(d$caught) / sum(d$n)), plogis)
