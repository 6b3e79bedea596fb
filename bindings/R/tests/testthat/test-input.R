test_that("R values become options", {
  option <- function(name, value) as_option(name, value, tempdir(), "en")
  before <- options(OutDec = ",", scipen = -10)
  on.exit(options(before))
  expect_equal(option("min_size", c(cod = 30.5)), "--min-size=30.5")
  expect_equal(option("unpaired", TRUE), "--unpaired")
  expect_length(option("unpaired", FALSE), 0)
  expect_equal(option("range", c(20, Inf)), "--range=20:")
  expect_equal(option("where", list(year = 2020:2021, sex = "F")), "--where=year=2020,year=2021,sex=F")
  expect_equal(option("exclude_hauls", c("tow=1,year=2", "3")), "--exclude-hauls=tow=1,year=2;3")
  expect_error(option("at", c(1, NA)), "`at` is empty, or holds NA")
})

test_that("a warning has its code, and its remedy as an argument", {
  hauls <- rbind(cbind(catch, haul = 1), cbind(transform(catch, codend = codend + 1), haul = 2))
  warning <- tryCatch(ogive("covered", hauls, bootstrap = 0), ogive_warning = identity)
  expect_equal(warning$code, "few-hauls")
  expect_match(conditionMessage(warning), "so few. Try: intervals = \"jackknife\". [few-hauls]", fixed = TRUE)
  french <- tryCatch(ogive("covered", hauls, bootstrap = 0, lang = "fr"), ogive_warning = conditionMessage)
  expect_match(french, "petit nombre. Essayez", fixed = TRUE)
})

test_that("a weak result says so, and no result is an error", {
  expect_s3_class(tryCatch(ogive("compare", data.frame(test = 9, control = 4)), warning = identity), "ogive_weak")
  expect_error(ogive("covered", transform(catch, cover = 0)), "There is no result", class = "ogive_error")
})

test_that("bad input names the row and the argument", {
  expect_error(ogive("covered", transform(catch, cover = -cover)), "data.csv, row 2.*header counts as row 1")
  expect_error(ogive("covered", catch, min_sise = 3), "`min_sise`", class = "ogive_error")
  expect_error(ogive("covered", catch, "probit"), "needs a name")
  expect_error(ogive("covered", as.matrix(catch)), "data frame")
})

test_that("a missing command is explained", {
  before <- options(ogive.command = "no-such-ogive")
  on.exit(options(before))
  expect_false(ogive_available())
  expect_error(ogive("covered", catch), "no-such-ogive.*ogive.command")
})

test_that("a file of any name is read, and one that has changed is not read again", {
  file <- file.path(tempdir(), "it's $(a) \"trial\".csv")
  skip_on_os("windows")
  write.csv(catch, file, row.names = FALSE)
  fit <- ogive("covered", file)
  expect_equal(unname(predict(fit, coef(fit)[["L50"]])), 0.5)
  write.csv(catch[-1, ], file, row.names = FALSE)
  expect_error(predict(fit, 25), "changed or gone")
})

test_that("tables and earlier results can be options", {
  pairs <- data.frame(haul = 1:5, test = c(20, 44, 58, 80, 98), control = c(10, 20, 30, 40, 50))
  tows <- data.frame(tow = 1:2, stratum = "A", area_km2 = 1.125, catch = c(9, 18))
  stock <- quietly(
    "abundance", tows,
    strata = data.frame(stratum = "A", area_km2 = 10), efficiency = 0.5,
    calibration = ogive("compare", pairs), old_gear = "all"
  )
  expect_equal(coef(stock)[["abundance"]], 12 * 10 / 0.5 * 2)
  expect_error(residuals(stock), "no fitted values or residuals")
  expect_error(predict(stock, 20), "no curve")
})

test_that("every sentence has its French, with the same blanks", {
  say("weak", "en")
  blanks <- function(text) lengths(regmatches(text, gregexpr("%s", text)))
  expect_true(all(nzchar(words$table$fr)))
  expect_equal(blanks(words$table$fr), blanks(words$table$en))
})
