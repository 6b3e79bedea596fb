# Turns R values into the command's arguments, writing to a scratch folder those that must be files.

as_arguments <- function(request, folder) {
  data <- request$data
  files <- if (is.data.frame(data)) write_frame(data, file.path(folder, "data.csv")) else path.expand(data)
  options <- Map(as_option, names(request$options), request$options, folder, request$lang)
  c(strsplit(request$analysis, " ", fixed = TRUE)[[1]], sub("^-", "./-", files), unlist(options, use.names = FALSE))
}

as_option <- function(name, value, folder, lang) {
  flag <- paste0("--", chartr("_.", "--", name))
  if (isTRUE(value) || isFALSE(value)) {
    return(flag[value])
  }
  text <- if (is.data.frame(value)) {
    write_frame(value, file.path(folder, paste0(name, ".csv")))
  } else if (inherits(value, c("ogive", "ogive_list"))) {
    write_result(value, file.path(folder, paste0(name, ".json")))
  } else if (length(value) == 0 || anyNA(value, recursive = TRUE)) {
    fail(say("bad_option", lang, name))
  } else {
    as_value(name, value)
  }
  paste0(flag, "=", text)
}

# Names become "name=value" only for the options that take that form, so that a stray name on a number does no harm.
as_value <- function(name, value) {
  if (name == "range" && is.numeric(value) && length(value) == 2) {
    return(paste(ifelse(is.finite(value), as_text(value), ""), collapse = ":"))
  }
  takes_pairs <- grepl("^(where|tow.where|prices|predict|old.gear|.+.group)$", name)
  items <- if (takes_pairs && !is.null(names(value))) {
    unlist(Map(function(key, values) paste0(key, "=", as_text(values)), names(value), value))
  } else {
    as_text(unlist(value))
  }
  has_commas <- length(items) > 1 && any(grepl(",", items, fixed = TRUE))
  sub("^~(?=/)", path.expand("~"), paste(items, collapse = if (has_commas) ";" else ","), perl = TRUE)
}

# Numbers keep their digits and their point, whatever options() say.
as_text <- function(values) {
  if (inherits(values, "POSIXt")) {
    format(as.POSIXct(values), "%Y-%m-%dT%H:%M:%SZ", tz = "UTC")
  } else if (is.numeric(values)) {
    sprintf("%.15g", values)
  } else {
    enc2utf8(as.character(values))
  }
}

# write.csv() would go through the locale's encoding, which may lack the data's letters.
write_frame <- function(frame, file) {
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\"")
  cells <- lapply(frame, function(column) {
    ifelse(is.na(column), "NA", if (is.numeric(column)) as_text(column) else quoted(as_text(column)))
  })
  header <- paste(quoted(enc2utf8(names(frame))), collapse = ",")
  writeLines(c(header, do.call(paste, c(unname(cells), sep = ","))), file, useBytes = TRUE)
  file
}

write_result <- function(result, file) {
  fits <- if (inherits(result, "ogive")) list(result) else unclass(result)
  saved <- fits[[1]]$json
  saved$results <- unname(lapply(fits, function(fit) fit$json$results[[1]]))
  writeLines(enc2utf8(jsonlite::toJSON(saved, auto_unbox = TRUE, null = "null", digits = NA)), file, useBytes = TRUE)
  file
}
