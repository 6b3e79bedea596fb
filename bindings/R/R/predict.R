# Reads a curve at any lengths. The command works each one out with its interval, so nothing is interpolated.

predict.ogive <- function(object, newdata = NULL, type = NULL, interval = c("none", "confidence"),
                          level = object$level, se.fit = FALSE, ...) {
  interval <- match.arg(interval)
  chkDots(...)
  if (is.null(newdata) && length(curve_tables(object)) == 0) {
    return(fitted(object))
  }
  if (!has_curve(object)) {
    no_curve(object)
  }
  lengths <- lengths_to_read(object, newdata)
  rows <- by_circumstance(object, newdata, lengths, function(own, options) {
    read_curve(object, own, type, c(list(level = level), options))
  })
  values <- stats::setNames(rows$estimate, lengths)
  if (interval == "confidence") {
    values <- cbind(fit = values, lwr = rows$conf.low, upr = rows$conf.high)
  }
  if (se.fit) list(fit = values, se.fit = stats::setNames(rows$std.error, lengths)) else values
}

no_curve <- function(fit) fail(say("no_curve", fit$request$lang, listed(names(fit$tables))))

has_curve <- function(fit) {
  length(curve_tables(fit)) > 0 || "length" %in% c(names(fitted_table(fit)), names(fit$tables[["curves"]]))
}

curve_tables <- function(fit) {
  Filter(function(table) all(c("length", "lower", "simultaneous_lower") %in% names(table)), fit$tables)
}

lengths_to_read <- function(fit, newdata) {
  if (is.null(newdata)) {
    return(unique(fitted_table(fit)[["length"]]) %||% curve_tables(fit)[[1]]$length)
  }
  headers <- unique(c(unlist(lapply(fit$json$inputs, function(input) input$columns[["length"]])), "length"))
  lengths <- if (is.list(newdata)) newdata[[c(intersect(headers, names(newdata)), "length")[1]]] else newdata
  if (!is.numeric(lengths) || all(is.na(lengths))) {
    fail(say("no_lengths", fit$request$lang, listed(headers)))
  }
  as.numeric(lengths)
}

# Columns of new data may say which curve each row is on: the covariates of a haul, or the mesh of a gillnet.
by_circumstance <- function(fit, newdata, lengths, read) {
  covariates <- trimws(unlist(strsplit(c(fit$settings$covariates, fit$settings$categories, ""), "[,;]")))
  is_gang <- fit$analysis == "gillnet"
  columns <- if (is.list(newdata)) intersect(if (is_gang) "mesh" else covariates, names(newdata))
  if (length(columns) == 0) {
    return(read(lengths, list(predict = NULL)))
  }
  values <- as.data.frame(newdata)[columns]
  places <- split(seq_along(lengths), do.call(paste, lapply(values, as_text)))
  rows <- lapply(places, function(own) {
    chosen <- as.list(values[own[1], , drop = FALSE])
    read(lengths[own], if (is_gang) chosen else list(predict = chosen))
  })
  do.call(rbind, rows)[order(unlist(places)), ]
}

# A row of estimates for each length; one of NA where that is NA. Their terms are CURVE@LENGTH, then @COVARIATES.
read_curve <- function(fit, lengths, type, options) {
  again <- refit(fit, c(list(at = unique(lengths[!is.na(lengths)])), options))
  known <- vapply(conditions_of(fit), conditionMessage, "")
  for (condition in Filter(function(each) !each$message %in% known, conditions_of(again))) {
    warning(condition)
  }
  pattern <- paste0("^([^@]+)@([0-9.E+-]+)", if (is.null(options$predict)) "$" else "@.*")
  rows <- again$estimates[grepl(pattern, again$estimates$term), ]
  curves <- sub(pattern, "\\1", rows$term)
  if (length(curves) == 0) {
    no_curve(fit)
  }
  type <- choose_among(type %||% c(intersect(c("ratio", "retention"), curves), curves)[1], unique(curves), fit)
  rows <- rows[curves == type, ]
  rows[match(as_text(lengths), as_text(as.numeric(sub(pattern, "\\2", rows$term)))), ]
}
