# The numbers of one result.

as.data.frame.ogive <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame(x$estimates, row.names = row.names, optional = optional)
}

coef.ogive <- function(object, ...) stats::setNames(object$estimates$estimate, object$estimates$term)

confint.ogive <- function(object, parm, level = object$level, ...) {
  estimates <- (if (level == object$level) object else refit(object, list(level = level)))$estimates
  limits <- as.matrix(estimates[c("conf.low", "conf.high")])
  dimnames(limits) <- list(estimates$term, limit_names(level))
  if (missing(parm)) {
    return(limits)
  }
  limits[if (is.character(parm)) choose_among(parm, estimates$term, object) else parm, , drop = FALSE]
}

logLik.ogive <- function(object, ...) {
  known <- object$statistics[c("log_likelihood", "parameters")]
  if (is.na(known[1])) {
    fail(say("no_likelihood", object$request$lang))
  }
  structure(known[[1]], df = known[[2]], class = "logLik")
}

choose_among <- function(chosen, choices, fit) {
  if (!all(chosen %in% choices)) {
    fail(say("no_term", fit$request$lang, setdiff(chosen, choices)[1], listed(choices)))
  }
  chosen
}

# The table of observed and fitted values, or NULL.
fitted_table <- function(fit) {
  table <- Find(function(table) "fitted" %in% names(table), c(fit$tables["fitted"], fit$tables))
  if (!is.null(table) && is.null(table[["observed"]])) {
    table$observed <- table[["test"]] %||% table[["catch"]]
  }
  table
}

# A column of that table, named by what tells its rows apart.
fitted_column <- function(fit, column) {
  table <- fitted_table(fit)
  if (is.null(table)) {
    fail(say("no_fitted", fit$request$lang, listed(names(fit$tables))))
  }
  keys <- union(names(table)[1], intersect(c("length", "mesh", "period", "compartment"), names(table)))
  stats::setNames(column(table), do.call(paste, c(table[keys], sep = ":")))
}

fitted.ogive <- function(object, ...) fitted_column(object, function(table) table$fitted)

residuals.ogive <- function(object, type = c("model", "response"), ...) {
  type <- match.arg(type)
  fitted_column(object, function(table) {
    (if (type == "model") table[["residual"]]) %||% (table$observed - table$fitted)
  })
}
