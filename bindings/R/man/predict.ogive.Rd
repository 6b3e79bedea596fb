\name{predict.ogive}
\alias{predict.ogive}
\title{Read a Curve at Any Lengths}
\description{
Gives a fitted curve's height, with its interval. The analysis is run again with the same seed, so nothing is
interpolated, and a file that it read must not have changed.
}
\usage{
\method{predict}{ogive}(object, newdata = NULL, type = NULL,
        interval = c("none", "confidence"), level = object$level, se.fit = FALSE, ...)
}
\arguments{
\item{object}{A result of \code{\link{ogive}}.}
\item{newdata}{Lengths, or a data frame with the data's own column of lengths or one called \code{length}. By default,
  the length classes that were fitted. Columns of the fit's covariates are used, and those left out stay at their means.
  For a gillnet, a column \code{mesh} chooses the mesh.}
\item{type}{Which curve, where there are several: \code{"ratio"} (the default) or \code{"share"} for \code{"compare"},
  and so on. A wrong name lists them.}
\item{interval}{\code{"confidence"} adds the limits.}
\item{level}{Their confidence level.}
\item{se.fit}{Whether to add standard errors.}
\item{\dots}{Not used.}
}
\value{
A vector named by length, or with \code{interval} a matrix with the columns \code{fit}, \code{lwr} and \code{upr}. With
\code{se.fit}, a list of that as \code{fit}, and \code{se.fit}. An analysis with no curve gives its fitted values.
}
\examples{
if (ogive_available()) {
  fit <- ogive("paired", ogive_example("trouser-trawl"))
  print(predict(fit, c(35, 40), interval = "confidence"))
}
}
