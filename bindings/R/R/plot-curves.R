# Plots of curves, and of fitted values beside the observed.

main_curves <- function(fit) {
  curves <- curve_tables(fit)
  if ("ratio" %in% names(curves)) curves["ratio"] else curves
}

plot_curve <- function(fit, ...) {
  curves <- main_curves(fit)
  if (length(curves) > 1) {
    names(curves) <- vapply(curves, function(curve) names(curve)[2], "")
  }
  if (fit$analysis == "two-gear") {
    names(curves) <- sub("_L50$", "", grep("_L50$", fit$estimates$term, value = TRUE))[seq_along(curves)]
  }
  draw_curves(fit, curves, list(), ...)
  bands <- fit$tables[["bands"]]
  classes <- fitted_table(fit)

  # Against a control, what is observed is a share of two gears, and not the curve's own height.
  if (fit$analysis %in% c("covered", "dredge", "direct") && !is.null(classes)) {
    graphics::points(classes$length, classes$observed, col = "grey35")
  } else if (!is.null(bands)) {
    shades <- ifelse(bands$disagrees, colour(2), "grey35")
    graphics::segments(bands$length, bands$lower, y1 = bands$upper, col = shades)
    graphics::points(bands$length, bands$ratio, pch = 16, col = shades)
  }
}

# Each table has the lengths, then the height, and its limits.
draw_curves <- function(fit, curves, defaults, ...) {
  height <- names(curves[[1]])[2]
  kind <- c(intersect(height, c("ratio", "efficiency")), if (fit$model == "difference") "difference", "retention")[1]
  column <- function(name) unlist(lapply(curves, `[[`, name))
  span <- switch(kind,
    ratio = range(1, column(2), fit$tables[["bands"]]$ratio) * c(0.5, 2),
    difference = c(0, column(2), column("lower"), column("upper")),
    c(0, 1, column(2))
  )
  own <- list(xlab = length_axis(fit), ylab = word(fit, kind), log = if (kind == "ratio") "y" else "")
  open_plot(fit, column("length"), span, c(own, defaults), ...)
  graphics::abline(h = switch(kind, ratio = 1, difference = 0, retention = 0.5), lty = 3, col = "grey50")
  for (i in seq_along(curves)) {
    known <- curves[[i]][is.finite(curves[[i]]$lower + curves[[i]]$upper), ]
    shade <- grDevices::adjustcolor(colour(i), 0.18)
    graphics::polygon(c(known$length, rev(known$length)), c(known$lower, rev(known$upper)), col = shade, border = NA)
    graphics::lines(curves[[i]]$length, curves[[i]][[2]], col = colour(i), lty = i, lwd = 2)
  }
  if (length(curves) > 1) {
    add_legend(emptiest_corner(column("length"), column(2)), names(curves), lty = seq_along(curves), lwd = 2)
  }
}

plot_meshes <- function(fit, ...) {
  table <- fit$tables$curves
  meshes <- split(table, table$mesh)
  labels <- list(xlab = length_axis(fit), ylab = word(fit, "retention"))
  open_plot(fit, table$length, c(0, 1.4 * table$retention), labels, ...)
  for (i in seq_along(meshes)) {
    graphics::lines(meshes[[i]]$length, meshes[[i]]$retention, col = colour(i), lty = i, lwd = 2)
  }
  add_legend("top", names(meshes), lty = seq_along(meshes), lwd = 2, ncol = 4, title = word(fit, "mesh"))
}

# The rows of the fitted table along the lengths, or else in their order, with a series for each mesh or site.
fitted_series <- function(fit) {
  table <- fitted_table(fit)
  key <- c(intersect(c("length", "period", "pass"), names(table)), "haul")[1]
  table$x <- if (is.numeric(table[[key]])) table[[key]] else seq_len(nrow(table))
  table$residual <- unname(residuals(fit))
  parts <- table[intersect(c("mesh", "site", "compartment"), names(table))]
  list(
    table = table, axis = if (key == "length") length_axis(fit) else word(fit, key),
    series = if (length(parts)) split(table, parts, drop = TRUE) else list(table)
  )
}

draw_series <- function(series, draw) {
  for (i in seq_along(series)) {
    draw(series[[i]], colour(i))
  }
  if (length(series) > 1 && length(series) <= 10) {
    add_legend("topright", names(series), pch = 1)
  }
}

plot_fit <- function(fit, ...) {
  rows <- fitted_series(fit)
  labels <- list(xlab = rows$axis, ylab = word(fit, "observed"))
  open_plot(fit, rows$table$x, c(rows$table$observed, rows$table$fitted), labels, ...)
  draw_series(rows$series, function(own, shade) {
    graphics::points(own$x, own$observed, col = shade)
    graphics::lines(own$x, own$fitted, col = shade, lwd = 2)
  })
}

plot_residuals <- function(fit, ...) {
  rows <- fitted_series(fit)
  labels <- list(xlab = rows$axis, ylab = word(fit, "residual"))
  open_plot(fit, rows$table$x, c(rows$table$residual, -rows$table$residual), labels, ...)
  graphics::abline(h = 0, col = "grey50")
  draw_series(rows$series, function(own, shade) {
    graphics::segments(own$x, 0, y1 = own$residual, col = shade)
    graphics::points(own$x, own$residual, col = shade)
  })
}
