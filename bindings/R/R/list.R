# Several results of one run: its groups, or its curves from the best down. Each method goes through those that stand.

standing <- function(fits) Filter(function(fit) fit$status != "failed", unclass(fits))

`[.ogive_list` <- function(x, i) structure(unclass(x)[i], class = "ogive_list")

print.ogive_list <- function(x, ...) {
  lapply(x, print, ...)
  invisible(x)
}

summary.ogive_list <- function(object, ...) structure(lapply(object, summary, ...), class = "listof")

as.data.frame.ogive_list <- function(x, row.names = NULL, optional = FALSE, ...) {
  frames <- lapply(standing(x), function(fit) {
    data.frame(group = fit$label, model = fit$model, status = fit$status)[rep(1, nrow(fit$estimates)), ]
  })
  estimates <- lapply(standing(x), as.data.frame)
  frame <- cbind(do.call(rbind, frames), do.call(rbind, estimates))
  row.names(frame) <- row.names
  frame
}

coef.ogive_list <- function(object, ...) {
  values <- lapply(object, coef)
  terms <- unique(unlist(lapply(values, names)))
  do.call(rbind, lapply(values, function(own) stats::setNames(own[terms], terms)))
}

confint.ogive_list <- function(object, parm, level = object[[1]]$level, ...) {
  if (missing(parm)) {
    return(lapply(standing(object), confint, level = level))
  }
  having <- Filter(function(fit) any(parm %in% fit$estimates$term), standing(object))
  lapply(if (length(having)) having else standing(object), confint, parm, level)
}

fitted.ogive_list <- function(object, ...) lapply(with_fitted(object), fitted, ...)

residuals.ogive_list <- function(object, ...) lapply(with_fitted(object), residuals, ...)

predict.ogive_list <- function(object, ...) lapply(standing(object), predict, ...)

# A difference between groups has no fitted values. Where none has any, the first says so.
with_fitted <- function(fits) {
  having <- Filter(function(fit) !is.null(fitted_table(fit)), standing(fits))
  if (length(having)) having else standing(fits)
}
