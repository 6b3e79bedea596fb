# The package's own sentences and labels, which inst/words.tsv has in English and French.

words <- new.env()

say <- function(key, lang, ...) {
  if (is.null(words$table)) {
    file <- system.file("words.tsv", package = "ogive", mustWork = TRUE)
    words$table <- utils::read.delim(file, quote = "", row.names = 1, encoding = "UTF-8")
  }
  sprintf(words$table[key, if (startsWith(lang, "fr")) "fr" else "en"], ...)
}

default_language <- function() {
  settings <- Sys.getenv(c("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
  is_french <- isTRUE(startsWith(settings[nzchar(settings)][1], "fr"))
  getOption("ogive.lang", if (is_french) "fr" else "en")
}

listed <- function(items) if (length(items)) paste(items, collapse = ", ") else "-"

fail <- function(message, ...) stop(errorCondition(message, ..., class = "ogive_error"))

# The command's "--min-size" is this package's `min_size`.
flags_as_arguments <- function(text) {
  flags <- gregexpr("(?<![[:alnum:]-])--[a-z][a-z0-9-]*", text, perl = TRUE)
  regmatches(text, flags) <- lapply(regmatches(text, flags), function(found) {
    sprintf("`%s`", chartr("-", "_", substring(found, 3)))
  })
  text
}

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value
