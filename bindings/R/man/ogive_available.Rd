\name{ogive_available}
\alias{ogive_available}
\alias{ogive_example}
\title{The Command and Its Examples}
\description{
\code{ogive_available} says whether the \command{ogive} command can be found. \code{ogive_example} copies out the files
of one of its examples.
}
\usage{
ogive_available()
ogive_example(name, folder = tempfile(name))
}
\arguments{
\item{name}{An example, such as \code{"simulated-codend"}. In a terminal, \command{ogive example} lists them.}
\item{folder}{Where to put its files.}
}
\details{
The command is \code{getOption("ogive.command")}, else the environment variable \env{OGIVE}, else \command{ogive} on the
\env{PATH} or among the user's .NET tools. The option may have several words, as in \code{c("dotnet", "Ogive.Cli.dll")}.
}
\value{\code{TRUE} or \code{FALSE}; the paths of the data files, the main one first. Their attribute \code{credit} says
who collected the data, or that they are simulated.}
\examples{
if (ogive_available()) head(read.csv(ogive_example("simulated-codend")))
}
