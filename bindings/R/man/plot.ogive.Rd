\name{plot.ogive}
\alias{plot.ogive}
\title{Plot a Result}
\description{
Draws a result with base graphics. Shading is the pointwise interval. The curves of several groups or models share one
plot. For a plot of your own, take the data frames in \code{x$tables}.
}
\usage{
\method{plot}{ogive}(x, which = NULL, ...)
}
\arguments{
\item{x}{A result of \code{\link{ogive}}.}
\item{which}{The plot: by default the most telling, such as \code{"curve"}. Most fits also have \code{"fit"} and
  \code{"residuals"}, and all have \code{"estimates"}. A wrong name lists those that there are.}
\item{\dots}{Passed to \code{\link{plot.default}}, as \code{xlim}, \code{main} or \code{xlab}.}
}
\value{\code{x}, invisibly.}
\examples{
if (ogive_available()) {
  fit <- ogive("paired", ogive_example("trouser-trawl"), length_unit = "cm")
  plot(fit, main = "Trouser trawl")
  plot(fit, "residuals")
}
}
