\name{ogive}
\alias{ogive}
\alias{ogive-package}
\title{Run an Analysis of Fishing Gear}
\description{
Runs an analysis of the \command{ogive} command on a data frame or on files.
}
\usage{
ogive(analysis, data = NULL, ..., lang = NULL)
}
\arguments{
\item{analysis}{The analysis, such as \code{"covered"}, \code{"paired"}, \code{"compare"}, \code{"gillnet"},
  \code{"dredge"}, \code{"depletion"} or \code{"abundance"}. In a terminal, \command{ogive --help} lists them, and
  \command{ogive covered --help} gives the options of one.}
\item{data}{A data frame, or the names of files. Columns are known by their headers, or named by options such as
  \code{length = "CL"}.}
\item{\dots}{The command's options, with underscores for hyphens: \code{min_size = 30} is \code{--min-size 30}.}
\item{lang}{\code{"en"} or \code{"fr"}. By default \code{getOption("ogive.lang")}, or else the session's language.}
}
\details{
An option takes the R value that suits it:
\tabular{ll}{
  a flag \tab \code{unpaired = TRUE} \cr
  a list \tab \code{at = c(25, 30)}, \code{by = c("species", "year")} \cr
  pairs \tab \code{where = list(year = 2020:2022)}, \code{prices = c(large = 5, small = 2)} \cr
  a range \tab \code{range = c(20, Inf)} \cr
  a table \tab \code{strata = areas}, for a data frame \code{areas} \cr
  a saved result \tab \code{efficiency = dives}, for an earlier result \code{dives} \cr
  a report \tab \code{report = "trial.html"}
}
Random draws follow the option \code{seed}, which is 1 by default, and not \code{\link{set.seed}}.

Each of Ogive's warnings is an R warning of class \code{ogive_warning}, with the fields \code{code} and \code{remedies}.
One that makes a result weak is also of class \code{ogive_weak}. Bad input, and data that support no result at all, are
errors of class \code{ogive_error}. A group that fails among others gives a warning of class \code{ogive_failed}.
}
\value{
An object of class \code{ogive}, with \link[=ogive-methods]{the usual methods}. It is a list that holds:
\item{status}{\code{"ok"}, \code{"weak"} or \code{"failed"}.}
\item{label, model}{The group, and the curve or method.}
\item{summary, method}{The answer, and how it was worked out, in words.}
\item{estimates}{A data frame, as from \code{as.data.frame}.}
\item{statistics}{A named vector.}
\item{tables}{A named list of data frames.}
\item{warnings}{A list, each with a \code{code}, a \code{message} and \code{remedies}.}
\item{account}{What became of each row, haul and column.}
\item{json}{All that the command gave, as a list.}

Where a run has several results, as with \code{by} or \code{curve = "all"}, it is a named list of these, of class
\code{ogive_list}.
}
\seealso{\code{\link{ogive_available}} for where the command is sought, \code{\link{predict.ogive}},
  \code{\link{plot.ogive}}.}
\examples{
if (ogive_available()) {
  catch <- data.frame(length = seq(20, 28, 2), codend = c(1, 5, 10, 15, 19), cover = c(19, 15, 10, 5, 1))
  fit <- ogive("covered", catch, curve = "probit")
  print(fit)
  plot(fit)
}
}
