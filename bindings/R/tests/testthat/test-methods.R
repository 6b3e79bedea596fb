fit <- ogive("covered", catch, curve = "probit")
reference <- glm(cbind(codend, cover) ~ length, binomial("probit"), catch, control = list(epsilon = 1e-14))

test_that("estimates and intervals are those of glm", {
  expect_equal(unname(coef(fit)[c("a", "b")]), unname(coef(reference)), tolerance = 1e-6)
  expect_equal(unname(confint(fit, "a")[1, ]), unname(confint.default(reference)[1, ]), tolerance = 1e-5)
  expect_equal(confint(fit, "a", level = 0.8)[1, ], confint.default(reference, level = 0.8)[1, ], tolerance = 1e-5)
  expect_equal(AIC(fit), fit$statistics[["aic"]])
  expect_error(confint(fit, "L51"), "Choose among: L50, SR", class = "ogive_error")
})

test_that("the data frame is tidy", {
  frame <- as.data.frame(fit)
  expect_named(frame, c("term", "estimate", "std.error", "conf.low", "conf.high"))
  expect_equal(frame$std.error[frame$term == "b"], sqrt(vcov(reference)[2, 2]), tolerance = 1e-5)
})

test_that("fitted values and residuals are those of glm", {
  expect_equal(fitted(fit), setNames(fitted(reference), catch$length), tolerance = 1e-6)
  expect_equal(unname(residuals(fit)), unname(residuals(reference)), tolerance = 1e-5)
  expect_equal(unname(residuals(fit, "response")), unname(residuals(reference, "response")), tolerance = 1e-5)
})

test_that("predictions are exact, in the order asked for", {
  new <- data.frame(length = c(27.123, 21, NA, 21, 70 / 3))
  link <- predict(reference, new, se.fit = TRUE)
  ours <- predict(fit, new, interval = "confidence", se.fit = TRUE)
  expect_equal(unname(ours$fit[, "fit"]), unname(pnorm(link$fit)), tolerance = 1e-6)
  expect_equal(unname(ours$se.fit), unname(dnorm(link$fit) * link$se.fit), tolerance = 1e-5)
  expect_true(all(ours$fit[, "lwr"] < ours$fit[, "fit"] & ours$fit[, "fit"] < ours$fit[, "upr"], na.rm = TRUE))
  expect_equal(predict(fit), fitted(fit))
  expect_warning(predict(fit, 80), "80", class = "ogive_warning")
  expect_error(predict(fit, data.frame(size = 20)), "column called length")
})

test_that("people read the answer, the limits and the method", {
  expect_output(print(fit), "covered, probit.*2.5 %.*97.5 %.*L50 +24.14")
  expect_output(print(summary(fit)), "deviance.*Fitted: 127 animals.*Tables, in \\$tables: fitted")
  expect_equal(coef(summary(fit))[, "estimate"], coef(fit))
})

test_that("plots draw the result's numbers", {
  curve <- drawn(fit, xlab = "Size")
  expect_true(has_heights(curve, fit$tables$curve$retention))
  expect_true(has_heights(curve, catch$codend / (catch$codend + catch$cover)))
  expect_equal(curve$C_title[3:4], list("Size", "Share kept"), ignore_attr = TRUE)
  expect_true(has_heights(drawn(fit, "residuals"), residuals(fit)))
  expect_error(drawn(fit, "map"), "curve, fit, residuals, estimates")
})

test_that("groups make a list, in which one that fails does not stop the rest", {
  shifted <- transform(catch, length = length + 5)
  kinds <- rbind(cbind(catch, species = "cod"), cbind(shifted, species = "l\u00e9gine"), cbind(catch, species = "pout"))
  kinds$cover[kinds$species == "pout"] <- 0
  expect_warning(fits <- ogive("covered", kinds, by = "species"), "^species=pout: There is no", class = "ogive_failed")
  expect_named(fits, paste0("species=", c("cod", "l\u00e9gine", "pout")))
  expect_equal(unname(coef(fits)[, "L50"] - coef(fits[[1]])[["L50"]]), c(0, 5, NA), tolerance = 1e-6)
  expect_equal(unique(as.data.frame(fits)$group), names(fits)[1:2])
  expect_equal(confint(fits, "SR")[[2]], confint(fits[[1]], "SR"), tolerance = 1e-5)
  expect_equal(unname(predict(fits[2], 29)[[1]]), unname(fitted(fits)[[1]]["24"]), tolerance = 1e-6)
  expect_true(has_heights(drawn(fits), fits[[2]]$tables$curve$retention))
  expect_output(print(summary(fits)), "There is no result")
})
