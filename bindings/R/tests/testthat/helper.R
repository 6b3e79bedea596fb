options(ogive.lang = "en")

# Made-up counts.
catch <- data.frame(length = seq(20, 30, 2), codend = c(1, 5, 12, 15, 19, 22), cover = c(19, 15, 10, 6, 2, 1))

quietly <- function(...) suppressWarnings(ogive(...))

# The calls that a plot made, by the name of their routine, each with its arguments.
drawn <- function(x, ...) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  plot(x, ...)
  calls <- lapply(grDevices::recordPlot()[[1]], function(step) as.list(step[[2]]))
  stats::setNames(lapply(calls, `[`, -1), vapply(calls, function(call) toString(as.list(call[[1]])$name), ""))
}

has_heights <- function(calls, heights) {
  series <- calls[names(calls) == "C_plotXY"]
  any(vapply(series, function(call) isTRUE(all.equal(call[[1]]$y, as.numeric(heights))), TRUE))
}
