# Plots of results that have no curve.

# Values with their limits, each beside its name.
draw_intervals <- function(fit, names, values, lower, upper, label, ...) {
  places <- rev(seq_along(names))
  margins <- graphics::par("mai")
  margins[2] <- max(margins[2], min(graphics::par("fin")[1] / 2, 0.4 + max(graphics::strwidth(names, "inches"))))
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  labels <- list(xlab = label, ylab = "", yaxt = "n")
  open_plot(fit, c(0, values, lower, upper), c(0.5, length(names) + 0.5), labels, ...)
  graphics::axis(2, places, names, las = 1)
  graphics::abline(v = 0, lty = 3, col = "grey50")
  graphics::segments(lower, places, upper, col = colour(1))
  graphics::points(values, places, pch = 16, col = colour(1))
}

plot_estimates <- function(fit, ...) {
  rows <- fit$estimates
  draw_intervals(fit, rows$term, rows$estimate, rows$conf.low, rows$conf.high, word(fit, "estimate"), ...)
}

plot_strata <- function(fit, ...) {
  rows <- fit$tables$strata
  label <- paste(word(fit, "abundance"), "\u00b1 se")
  draw_intervals(fit, rows$stratum, rows$abundance, rows$abundance - rows$se, rows$abundance + rows$se, label, ...)
}

plot_grades <- function(fit, ...) {
  rows <- fit$tables$grades
  draw_intervals(fit, rows$grade, rows$catch_difference_per_haul, rows$lower, rows$upper, word(fit, "grades"), ...)
}

plot_shares <- function(fit, ...) {
  rows <- fit$tables$shares
  names <- paste0(rows$species, ", ", rows$compartment)
  draw_intervals(fit, names, rows$share, rows$lower, rows$upper, word(fit, "share"), ...)
}

plot_sizes <- function(fit, ...) {
  rows <- fit$tables$sizes
  labels <- list(xlab = length_axis(fit), ylab = word(fit, "abundance"))
  open_plot(fit, rows$length, c(0, rows$abundance, rows$upper), labels, ...)
  graphics::segments(rows$length, rows$lower, y1 = rows$upper, col = colour(1))
  graphics::points(rows$length, rows$abundance, pch = 16, col = colour(1))
}

plot_series <- function(fit, ...) {
  rows <- fit$tables$series
  years <- suppressWarnings(as.numeric(rows$survey))
  at <- if (anyNA(years)) seq_along(years) else years
  labels <- list(xlab = "", ylab = word(fit, "abundance"), xaxt = "n")
  open_plot(fit, at, c(0, rows$abundance, rows$uncalibrated, rows$upper), labels, ...)
  graphics::axis(1, at, rows$survey)
  graphics::lines(at, rows$uncalibrated, type = "o", lty = 2, col = colour(2))
  graphics::segments(at, rows$lower, y1 = rows$upper, col = colour(1))
  graphics::lines(at, rows$abundance, type = "o", pch = 16, lwd = 2, col = colour(1))
  add_legend("bottomright", c(word(fit, "calibrated"), word(fit, "uncalibrated")), lty = 1:2, pch = c(16, 1))
}

plot_totals <- function(fit, ...) {
  rows <- fit$tables$totals
  gears <- c(word(fit, "test"), word(fit, "control"))
  span <- c(0, rows$test, rows$control)
  if (anyNA(rows$test)) {
    open_plot(fit, c(0.5, 2.5), span, list(xlab = "", ylab = word(fit, "catch"), xaxt = "n"), ...)
    graphics::axis(1, 1:2, gears)
    graphics::points(rep(1:2, each = nrow(rows)), c(rows$test, rows$control), col = colour(1))
  } else {
    open_plot(fit, span, span, list(xlab = gears[2], ylab = gears[1]), ...)
    graphics::abline(0, 1, lty = 3, col = "grey50")
    graphics::abline(0, coef(fit)[["catch_ratio"]], col = colour(1), lwd = 2)
    graphics::points(rows$control, rows$test, col = "grey35")
  }
}

plot_tows <- function(fit, ...) {
  rows <- fit$tables$tows
  open_plot(fit, rows$depth, c(0, rows$revised), list(xlab = word(fit, "depth"), ylab = word(fit, "catch")), ...)
  graphics::segments(rows$depth, rows$catch, y1 = rows$revised, col = "grey50")
  graphics::points(rows$depth, rows$catch, col = colour(1))
  graphics::points(rows$depth, rows$revised, pch = 16, col = colour(2))
  add_legend("topleft", c(word(fit, "catch"), word(fit, "revised")), pch = c(1, 16))
}

plot_radius <- function(fit, ...) {
  rows <- fit$tables$by_radius
  overall <- fit$estimates[fit$estimates$term == "efficiency", ]
  limits <- c(overall$conf.low, overall$conf.high)
  labels <- list(xlab = word(fit, "radius"), ylab = word(fit, "efficiency"))
  open_plot(fit, rows$radius_nm, c(rows$efficiency, limits), labels, ...)
  graphics::abline(h = c(overall$estimate, limits), lty = c(1, 3, 3), col = "grey50")
  graphics::lines(rows$radius_nm, rows$efficiency, type = "o", pch = 16, col = colour(1))
}
