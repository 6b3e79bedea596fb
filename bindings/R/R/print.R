# What people read of a result.

title_of <- function(fit) {
  paste0(if (fit$label != "all") paste0(fit$label, ": "), fit$analysis, ", ", fit$model)
}

write_paragraphs <- function(texts) {
  for (text in texts[nzchar(texts)]) {
    writeLines(c(strwrap(text), ""))
  }
}

write_head <- function(fit) {
  write_paragraphs(c(title_of(fit), if (fit$status != "ok") say(fit$status, fit$request$lang), fit$summary))
}

# Each row is formatted alone, as one result may hold both millions and shares.
write_estimates <- function(fit, rows, digits) {
  if (length(rows)) {
    numbers <- as.matrix(fit$estimates[rows, -1])
    shown <- t(apply(numbers, 1, format, digits = digits, scientific = 4))
    shown[is.na(numbers)] <- ""
    rownames(shown) <- fit$estimates$term[rows]
    colnames(shown)[3:4] <- limit_names(fit$level)
    print(shown, quote = FALSE, right = TRUE)
    cat("\n")
  }
}

limit_names <- function(level) paste(format(100 * c(1 - level, 1 + level) / 2, trim = TRUE, digits = 6), "%")

print.ogive <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  write_head(x)
  write_estimates(x, seq_len(nrow(x$estimates)), digits)
  codes <- unique(vapply(x$warnings, function(each) each$code, ""))
  if (length(codes)) {
    write_paragraphs(say("warnings", x$request$lang, listed(codes)))
  }
  invisible(x)
}

summary.ogive <- function(object, ...) {
  coefficients <- as.matrix(object$estimates[-1])
  rownames(coefficients) <- object$estimates$term
  structure(c(unclass(object), list(coefficients = coefficients)), class = "summary.ogive")
}

print.summary.ogive <- function(x, digits = max(3, getOption("digits") - 3), ...) {
  write_head(x)
  write_estimates(x, seq_len(nrow(x$estimates)), digits)
  statistics <- x$statistics[!is.na(x$statistics)]
  if (length(statistics)) {
    print(vapply(statistics, format, "", digits = digits), quote = FALSE)
    cat("\n")
  }
  write_paragraphs(c(
    paste(unique(c(x$account$summary, unlist(x$account$assumptions))), collapse = " "),
    x$method,
    vapply(x$warnings, function(each) sprintf("! %s [%s]", each$message, each$code), ""),
    if (length(x$tables)) say("tables", x$request$lang, listed(names(x$tables)))
  ))
  invisible(x)
}
