\name{ogive-methods}
\alias{ogive-methods}
\alias{print.ogive}
\alias{summary.ogive}
\alias{coef.ogive}
\alias{confint.ogive}
\alias{fitted.ogive}
\alias{residuals.ogive}
\alias{logLik.ogive}
\alias{as.data.frame.ogive}
\title{The Numbers of a Result}
\description{The usual methods, for a result of \code{\link{ogive}}.}
\usage{
\method{print}{ogive}(x, digits = max(3, getOption("digits") - 3), ...)
\method{summary}{ogive}(object, ...)
\method{coef}{ogive}(object, ...)
\method{confint}{ogive}(object, parm, level = object$level, ...)
\method{fitted}{ogive}(object, ...)
\method{residuals}{ogive}(object, type = c("model", "response"), ...)
\method{logLik}{ogive}(object, ...)
\method{as.data.frame}{ogive}(x, row.names = NULL, optional = FALSE, ...)
}
\arguments{
\item{x, object}{A result.}
\item{digits}{The significant digits to print.}
\item{parm}{The names or places of some estimates; all by default.}
\item{level}{The confidence level. Any other than the result's own runs the analysis again.}
\item{type}{\code{"model"} gives the analysis's own residuals, which for a curve are deviance residuals (Pearson's for a
  mixed catch ratio). \code{"response"} gives observed less fitted, as does \code{"model"} where there are no others.}
\item{row.names, optional}{As for \code{\link{as.data.frame}}.}
\item{\dots}{Not used.}
}
\details{
Fitted values and residuals have a row for each length class or period, over all hauls, and not for each row of the
data. Against a control they are of the test gear's share. An analysis that fits nothing to its rows, such as
\code{"abundance"}, has none, and says so.

On several results, \code{coef} gives a matrix with a row for each, and \code{as.data.frame} adds the columns
\code{group}, \code{model} and \code{status}. The other methods give a list, without the results that failed.
}
\value{
\code{coef} gives every estimate as a named vector, and \code{confint} a matrix of limits. \code{as.data.frame} gives
the columns \code{term}, \code{estimate}, \code{std.error}, \code{conf.low} and \code{conf.high}. What the data do not
define is \code{NA}. \code{summary} also prints the statistics, the account of the data, the method and the warnings.
}
\examples{
if (ogive_available()) {
  fit <- ogive("paired", ogive_example("trouser-trawl"), length_unit = "cm")
  print(summary(fit))
  print(confint(fit, c("L50", "SR")))
  print(residuals(fit))
}
}
