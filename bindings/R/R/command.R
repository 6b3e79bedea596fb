# Finds and runs the command.

command_words <- function() {
  command <- getOption("ogive.command", Sys.getenv("OGIVE"))
  if (length(command) == 1 && !file.exists(command)) {
    command <- scan(text = command, what = "", quiet = TRUE)
  }
  if (length(command)) path.expand(command) else installed_command()
}

# An editor that was started from a desktop often lacks the folder of .NET's tools on its PATH.
installed_command <- function() {
  is_windows <- .Platform$OS.type == "windows"
  home <- Sys.getenv(if (is_windows) "USERPROFILE" else "HOME")
  tool <- file.path(home, ".dotnet", "tools", if (is_windows) "ogive.exe" else "ogive")
  if (!nzchar(Sys.which("ogive")) && file.exists(tool)) tool else "ogive"
}

ogive_available <- function() unname(nzchar(Sys.which(command_words()[1])))

# What the command printed. An exit code of 1 still has output: results that failed.
run_command <- function(arguments, lang) {
  command <- command_words()
  if (!ogive_available()) {
    fail(say("no_command", lang, command[1]))
  }
  files <- tempfile(c("output", "errors"))
  on.exit(unlink(files))
  status <- system2(command[1], shQuote(c(command[-1], arguments, "--lang", lang)), files[1], files[2])
  text <- vapply(files, function(file) paste(readLines(file, encoding = "UTF-8", warn = FALSE), collapse = "\n"), "")
  list(output = text[[1]], errors = text[[2]], is_refused = status > 1 || !nzchar(text[[1]]))
}

ogive_example <- function(name, folder = tempfile(name)) {
  done <- run_command(c("example", name, folder), default_language())
  if (done$is_refused) {
    fail(done$errors)
  }
  files <- list.files(folder, full.names = TRUE)
  tables <- files[grepl("\\.(csv|json)$", files)]
  tables <- tables[order(vapply(basename(tables), regexpr, 0L, done$output, fixed = TRUE))]
  credit <- readLines(file.path(folder, paste0(name, ".credit.txt")), encoding = "UTF-8", warn = FALSE)
  structure(tables, names = basename(tables), credit = paste(credit, collapse = " "))
}
