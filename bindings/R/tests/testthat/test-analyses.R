# An example of each kind of result, its options, and a column that its first plot must draw.
cases <- list(
  list("three-part", "turbot-three-part", list(), "whole_curve", "whole_retention"),
  list("two-gear", "turbot-two-gears", list(), "gear2_curve", "retention"),
  list("compare", "simulated-twin", list(bootstrap = 0), "ratio", "ratio"),
  list("compare", "simulated-pair-totals", list(test = "new_kg", control = "old_kg"), "totals", "test"),
  list("gillnet", "simulated-gillnet-sets", list(bootstrap = 0), NULL, NULL),
  list("direct", "trout-pool", list(census = TRUE), "fitted", "observed"),
  list("girth", "simulated-girths", list(mesh = "10cm"), "curve", "retention"),
  list("dredge", "simulated-dives", list(bootstrap = 0), "curve", "efficiency"),
  list("depletion", "simulated-depletion", list(), "fitted", "fitted"),
  list("value", "shrimp-grades", list(prices = c(large = 5, cooked = 2, industrial = 1, discard = 0)), NULL, NULL),
  list("species", "simulated-separator", list(), NULL, NULL)
)

for (case in cases) {
  test_that(paste(case[[1]], "works on", case[[2]]), {
    data <- read.csv(ogive_example(case[[2]])[[1]], check.names = FALSE)
    fit <- do.call(quietly, c(list(case[[1]], data), case[[3]]))
    expect_output(print(summary(fit)), case[[1]])
    expect_equal(rownames(confint(fit)), names(coef(fit)))
    plots <- lapply(names(plots_of(fit)), drawn, x = fit)
    if (!is.null(case[[4]])) {
      expect_true(has_heights(plots[[1]], fit$tables[[case[[4]]]][[case[[5]]]]))
    }
    if (case[[1]] %in% c("three-part", "dredge") || case[[2]] == "simulated-twin") {
      point <- main_curves(fit)[[1]][41, ]
      expect_equal(predict(fit, point, interval = "confidence")[1, ], unlist(point[2:4]), ignore_attr = TRUE)
    }
  })
}

test_that("new data choose the covariates", {
  hauls <- do.call(rbind, lapply(1:6, function(haul) {
    cbind(transform(catch, length = length + haul + haul %% 2), haul, mesh = 70 + 10 * haul)
  }))
  fit <- quietly("covered", hauls, method = "fryer", covariates = "mesh", predict = list(mesh = c(90, 120)))
  l50 <- coef(fit)[c("L50@mesh=120", "L50@mesh=90", "L50")]
  new <- data.frame(length = l50[c(1, 2, 1)] + c(0, 0, coef(fit)[["SR@mesh=120"]] / 2), mesh = c(120, 90, 120))
  expect_equal(unname(predict(fit, new)), c(0.5, 0.5, 0.75))
  expect_equal(unname(predict(fit, l50[3])), 0.5)
})

test_that("many sites give an estimate for each", {
  passes <- data.frame(site = rep(c("A", "B"), each = 3), pass = 1:3, catch = c(77, 50, 37, 40, 20, 9))
  fit <- quietly("depletion", passes, method = "carle-strub", site = "site")
  expect_equal(coef(fit), setNames(fit$tables$sites$N0, c("N0:A", "N0:B")))
  expect_true(has_heights(drawn(fit), 2:1))
})
