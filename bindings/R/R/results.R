# Turns the command's JSON into R objects, and its warnings into conditions.

as_fit <- function(place, json, request) {
  json$results <- json$results[place]
  result <- json$results[[1]]
  fit <- list(
    analysis = json$analysis, label = result$label, model = result$model, status = result$status,
    summary = result$summary, method = result$method, unit = result$unit, level = result$level,
    estimates = as_estimates(result$estimates),
    statistics = vapply(result$statistics, function(value) as.numeric(value %||% NA), 0),
    tables = lapply(Filter(length, result$tables), as_frame),
    warnings = lapply(result$warnings, as_warning, request$lang),
    account = result$account, settings = json$settings, json = json, request = request
  )
  if (nrow(fit$estimates) == 0 && all(c("site", "N0") %in% names(fit$tables[["sites"]]))) {
    fit$estimates <- estimates_of_sites(fit$tables$sites)
  }
  structure(fit, class = "ogive")
}

# A survey of many sites has its answers in a table.
estimates_of_sites <- function(sites) {
  data.frame(
    term = paste0("N0:", sites$site), estimate = as.numeric(sites$N0), std.error = as.numeric(sites$se),
    conf.low = as.numeric(sites$lower), conf.high = as.numeric(sites$upper)
  )
}

as_frame <- function(rows) {
  column <- function(name) unlist(lapply(rows, function(row) row[[name]] %||% NA))
  list2DF(sapply(names(rows[[1]]), column, simplify = FALSE))
}

as_estimates <- function(estimates) {
  field <- function(name) unname(vapply(estimates, function(estimate) as.numeric(estimate[[name]] %||% NA), 0))
  data.frame(
    term = names(estimates) %||% character(), estimate = field("value"), std.error = field("se"),
    conf.low = field("lower"), conf.high = field("upper")
  )
}

# The message ends with its remedies as flags, which give way to arguments.
as_warning <- function(warning, lang) {
  remedies <- vapply(warning$remedies, as_remedy, "")
  message <- warning$message
  if (length(remedies)) {
    message <- paste(sub(" Options?.?: --.*$", "", message), say("try", lang, paste(remedies, collapse = "; ")))
  }
  list(code = warning$code, message = flags_as_arguments(message), remedies = warning$remedies)
}

as_remedy <- function(remedy) {
  name <- chartr("-", "_", remedy$setting)
  value <- remedy$value
  if (is.null(value)) {
    return(paste(name, "= ..."))
  }
  is_number <- grepl("^(0|[1-9][0-9]*)(\\.[0-9]*[1-9])?$", value)
  paste(name, "=", if (value == "true") "TRUE" else if (is_number) value else encodeString(value, quote = "\""))
}

# Of several curves for one group, only the best speaks. A warning that groups share is given once.
signal_findings <- function(fits) {
  leading <- fits[!duplicated(vapply(fits, function(fit) fit$label, ""))]
  warnings <- unlist(lapply(leading, conditions_of), recursive = FALSE, use.names = FALSE)
  messages <- vapply(warnings, conditionMessage, "")
  if (all(vapply(fits, function(fit) fit$status == "failed", TRUE))) {
    fail(paste(unique(messages), collapse = "\n"), code = warnings[[1]]$code)
  }
  for (message in unique(messages)) {
    alike <- warnings[messages == message]
    labels <- setdiff(vapply(alike, function(each) each$label, ""), "all")
    condition <- alike[[1]]
    condition$message <- paste0(if (length(labels)) paste0(listed(labels), ": "), message)
    warning(condition)
  }
}

# The gravest warning comes first, and says what it makes of the result.
conditions_of <- function(fit) {
  lapply(seq_along(fit$warnings), function(place) {
    each <- fit$warnings[[place]]
    is_grave <- place == 1 && fit$status != "ok"
    words <- c(if (is_grave) say(fit$status, fit$request$lang), each$message, sprintf("[%s]", each$code))
    warningCondition(
      paste(words, collapse = " "),
      code = each$code, remedies = each$remedies, label = fit$label,
      class = c(if (is_grave) paste0("ogive_", fit$status), "ogive_warning")
    )
  })
}
