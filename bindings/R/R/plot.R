# Chooses a plot by the tables that a result has, so that a new analysis needs no code here.

plot.ogive <- function(x, which = NULL, ...) {
  plots <- plots_of(x)
  plots[[choose_among(which %||% names(plots)[1], names(plots), x)]](x, ...)
  invisible(x)
}

# Curves of one kind share a plot. Anything else is drawn result by result.
plot.ogive_list <- function(x, which = NULL, ...) {
  fits <- standing(x)
  kinds <- vapply(fits, function(fit) names(plots_of(fit))[1], "")
  groups <- fits[vapply(fits, function(fit) fit$model != "difference", TRUE)]
  if (is.null(which) && all(kinds == "curve") && all(lengths(lapply(groups, main_curves)) == 1)) {
    curves <- lapply(groups, function(fit) main_curves(fit)[[1]])
    is_weak <- vapply(groups, function(fit) fit$status == "weak", TRUE)
    names(curves)[is_weak] <- sprintf("%s (%s)", names(curves)[is_weak], word(fits[[1]], "weak_title"))
    draw_curves(groups[[1]], curves, list(main = fits[[1]]$analysis), ...)
  } else {
    lapply(if (is.null(which) && "series" %in% kinds) fits[kinds == "series"] else fits, plot, which = which, ...)
  }
  invisible(x)
}

# The plots that a result can give, the most telling first.
plots_of <- function(fit) {
  has <- function(table, ...) all(c(...) %in% names(fit$tables[[table]]))
  has_fitted <- !is.null(fitted_table(fit)[["observed"]])
  plots <- list(
    meshes = if (has("curves", "mesh", "retention")) plot_meshes,
    curve = if (length(curve_tables(fit))) plot_curve,
    series = if (has("series", "uncalibrated")) plot_series,
    totals = if (has("totals", "test", "control")) plot_totals,
    sizes = if (has("sizes", "abundance")) plot_sizes,
    strata = if (has("strata", "abundance", "se")) plot_strata,
    tows = if (has("tows", "depth", "revised")) plot_tows,
    grades = if (has("grades", "catch_difference_per_haul")) plot_grades,
    shares = if (has("shares", "species", "share")) plot_shares,
    radius = if (has("by_radius", "radius_nm")) plot_radius,
    fit = if (has_fitted) plot_fit,
    residuals = if (has_fitted) plot_residuals,
    estimates = if (nrow(fit$estimates)) plot_estimates
  )
  if (fit$status == "failed") fail(say("failed", fit$request$lang)) else Filter(Negate(is.null), plots)
}

# The colours of Okabe and Ito, which colour-blind readers can tell apart.
colour <- function(place) {
  c("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")[(place - 1) %% 7 + 1]
}

word <- function(fit, key) say(key, fit$request$lang)

length_axis <- function(fit) paste0(word(fit, "length"), if (!is.null(fit$unit)) sprintf(" (%s)", fit$unit))

# Opens a plot. The user's arguments, such as xlim or main, override its own.
open_plot <- function(fit, x, y, defaults, ...) {
  title <- paste0(title_of(fit), if (fit$status == "weak") sprintf(" (%s)", word(fit, "weak_title")))
  own <- list(x = range(x, finite = TRUE), y = range(y, finite = TRUE), type = "n", main = title)
  do.call(graphics::plot.default, utils::modifyList(utils::modifyList(own, defaults), list(...)))
}

add_legend <- function(place, names, ...) {
  graphics::legend(place, legend = names, col = colour(seq_along(names)), bty = "n", inset = 0.02, cex = 0.85, ...)
}

# The corner of the open plot that the fewest of some points are near.
emptiest_corner <- function(x, y) {
  across <- graphics::grconvertX(x, to = "npc")
  up <- graphics::grconvertY(y, to = "npc")
  sides <- list(left = across < 0.4, right = across > 0.6)
  levels <- list(top = up > 0.6, bottom = up < 0.4)
  crowds <- unlist(lapply(levels, function(level) lapply(sides, function(side) sum(level & side, na.rm = TRUE))))
  sub(".", "", names(which.min(crowds)), fixed = TRUE)
}
