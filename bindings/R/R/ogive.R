# Runs an analysis, and runs it again for what only a new run can give.

ogive <- function(analysis, data = NULL, ..., lang = NULL) {
  lang <- lang %||% default_language()
  options <- Filter(Negate(is.null), list(...))
  if (!is.character(analysis) || length(analysis) != 1) {
    fail(say("one_analysis", lang))
  }
  if (!is.null(data) && !is.data.frame(data) && !is.character(data)) {
    fail(say("bad_data", lang))
  }
  if (sum(nzchar(names(options))) < length(options)) {
    fail(say("unnamed", lang))
  }

  request <- list(analysis = analysis, data = data %||% character(), options = options, lang = lang, folder = getwd())
  fits <- run_request(request)
  for (i in seq_along(fits)) {
    fits[[i]]$call <- match.call()
  }
  signal_findings(fits)
  if (length(fits) == 1) fits[[1]] else structure(fits, class = "ogive_list")
}

run_request <- function(request) {
  folder <- tempfile("ogive")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  done <- run_command(c(as_arguments(request, folder), "--json"), request$lang)
  without_folder <- function(text) gsub(paste0(folder, "/"), "", text, fixed = TRUE)
  if (done$is_refused) {
    message <- flags_as_arguments(without_folder(done$errors))
    names_a_row <- is.data.frame(request$data) && grepl("^[^\n]*data\\.csv, (row|ligne) ", message)
    fail(paste(c(message, if (names_a_row) say("header_row", request$lang)), collapse = "\n"))
  }

  json <- if (startsWith(done$output, "{")) jsonlite::parse_json(without_folder(done$output))
  if (length(json[["results"]]) == 0) {
    fail(say("no_results", request$lang, request$analysis))
  }
  files <- vapply(json$inputs, function(input) input$file, "")
  is_own <- file.exists(files) & !files %in% list.files(folder)
  request$checksums <- tools::md5sum(normalizePath(files[is_own]))
  name_fits(lapply(seq_along(json$results), as_fit, json, request))
}

name_fits <- function(fits) {
  labels <- vapply(fits, function(fit) fit$label, "")
  models <- vapply(fits, function(fit) fit$model, "")
  names <- if (!anyDuplicated(labels)) labels else if (all(labels == "all")) models else paste(labels, models)
  stats::setNames(fits, names)
}

# The same result under more options. The seed makes it the same fit, and nothing is written again.
refit <- function(fit, more) {
  request <- fit$request
  now <- tools::md5sum(names(request$checksums) %||% character())
  changed <- is.na(now) | now != request$checksums
  if (any(changed)) {
    fail(say("changed", request$lang, listed(names(now)[changed])))
  }
  if (dir.exists(request$folder)) {
    before <- setwd(request$folder)
    on.exit(setwd(before))
  }
  is_replaced <- names(request$options) %in% names(more) | grepl("^(report|out|figure)", names(request$options))
  request$options <- c(request$options[!is_replaced], Filter(Negate(is.null), more))
  Find(function(other) other$label == fit$label && other$model == fit$model, run_request(request))
}
