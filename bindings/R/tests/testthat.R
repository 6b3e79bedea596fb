library(testthat)
library(ogive)

# Where the command is named, as in CI, its absence is a failure and no reason to skip.
if (ogive_available() || nzchar(Sys.getenv("OGIVE"))) test_check("ogive")
