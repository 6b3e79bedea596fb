using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>A local maximum of the likelihood.</summary>
internal sealed record Optimum(double[] Theta, double Value, bool IsResolved)
{
    public bool IsSameAs(Optimum other) =>
        other.IsResolved == IsResolved && Math.Abs(other.Value - Value) < 1e-6 + (1e-12 * Math.Abs(Value));
}

/// <summary>The outcome of searching a likelihood from all of its design's starts.</summary>
internal sealed class Solution
{
    /// <summary>How often the search may move on to a better optimum beside the best.</summary>
    private const int MostRounds = 4;

    private readonly Func<Refitting, IRefitter>? createRefitter;

    /// <summary>
    /// An estimate that was put together from several fits, and is not itself a maximum of this likelihood.
    /// </summary>
    public Solution(
        Likelihood likelihood,
        double[] theta,
        double[]? covariance,
        double parameters,
        Func<Refitting, IRefitter> createRefitter
    )
        : this(likelihood, [new(theta, double.NaN, likelihood.Design.IsResolved(theta))], _ => covariance) =>
        (Parameters, this.createRefitter) = (parameters, createRefitter);

    private Solution(Likelihood likelihood, List<Optimum> optima, Func<double[], double[]?> covariance)
    {
        Likelihood = likelihood;
        Optima = optima;
        Best = BestOf(optima);
        Covariance = covariance(Best.Theta);
        Profiler = new(likelihood, likelihood.Design.Bounds, Best.Theta);
        Parameters = Theta.Length;
        var penalty = likelihood.Design.Penalty;
        for (var i = 0; penalty is not null && Covariance is not null && i < penalty.Length; i++)
        {
            Parameters -= Covariance[i] * penalty[i];
        }
    }

    public Likelihood Likelihood { get; }

    /// <summary>Every distinct optimum found, the highest first.</summary>
    public IReadOnlyList<Optimum> Optima { get; }

    /// <summary>The highest optimum that the length classes resolve, or failing that the highest.</summary>
    public Optimum Best { get; }

    public double[] Theta => Best.Theta;

    /// <summary>The model-based covariance; null when the likelihood is flat in some direction.</summary>
    public double[]? Covariance { get; }

    public Profiler Profiler { get; }

    /// <summary>The number of parameters, less what a smoothing penalty takes away.</summary>
    public double Parameters { get; }

    /// <summary>Whether the estimate is a maximum of the likelihood, as a profile needs.</summary>
    public bool IsMaximum => createRefitter is null;

    /// <summary>Searches from every start. Null when none leads to a maximum.</summary>
    public static Solution? Find(
        Likelihood likelihood,
        bool observedInformation = false,
        CancellationToken cancellation = default
    )
    {
        var design = likelihood.Design;
        var optimiser = new Optimiser(likelihood, design.Bounds);
        var optima = new List<Optimum>();
        Search(design.Starts());
        Optimum? centre = null;
        for (var round = 0; round < MostRounds && optima.Count > 0 && !ReferenceEquals(centre, BestOf(optima)); round++)
        {
            centre = BestOf(optima);
            Search(design.StartsNear(centre.Theta));
        }

        return optima.Count > 0
            ? new(likelihood, optima, theta => optimiser.Covariance(theta, observedInformation))
            : null;

        void Search(IEnumerable<double[]> starts)
        {
            foreach (var theta in starts)
            {
                cancellation.ThrowIfCancellationRequested();
                if (optimiser.Maximise(theta))
                {
                    SettleOnBounds(likelihood, theta, optimiser.Value);
                    var found = new Optimum(theta, optimiser.Value, design.IsResolved(theta));
                    if (!optima.Exists(found.IsSameAs))
                    {
                        optima.Add(found);
                    }
                }
            }

            optima.Sort((a, b) => b.Value.CompareTo(a.Value));
        }
    }

    public IRefitter CreateRefitter(Refitting how) => createRefitter?.Invoke(how) ?? new Refitter(this, how);

    public bool IsOnBound(int parameter) => Likelihood.Design.Bounds[parameter].Touches(Theta[parameter]);

    /// <summary>The plain model-based standard error; NaN when there is none.</summary>
    public double StandardError(Formula formula) =>
        Math.Sqrt(new DeltaUncertainty(Theta, Covariance, 0.95).Covariance(formula, formula));

    /// <summary>
    /// Whether the likelihood, at 95%, rules out that a quantity is as far away as <paramref name="edge"/>.
    /// </summary>
    public bool Excludes(Formula formula, double edge)
    {
        var (distance, error) = (edge - formula(Theta), StandardError(formula));
        return Math.Abs(distance) > 25 * error
            || (
                error > 0
                && double.IsFinite(
                    Profiler.Limit(
                        formula,
                        Math.CopySign(Math.Min(error, Math.Abs(distance) / 4), distance),
                        3.841,
                        Math.Abs(distance)
                    )
                )
            );
    }

    private static Optimum BestOf(List<Optimum> optima) => optima.Find(optimum => optimum.IsResolved) ?? optima[0];

    /// <summary>
    /// A likelihood can level off on the way to a bound, and the search then stops anywhere on that plateau. Moving the
    /// parameter to the bound, where that is no worse, makes the result repeatable and lets the fit be judged as being
    /// there.
    /// </summary>
    private static void SettleOnBounds(Likelihood likelihood, double[] theta, double value)
    {
        var (score, information) = (new double[theta.Length], new double[theta.Length * theta.Length]);
        foreach (var i in likelihood.Design.Shapes)
        {
            var (bounds, before) = (likelihood.Design.Bounds[i], theta[i]);
            theta[i] = before - bounds.Lower < bounds.Upper - before ? bounds.Lower : bounds.Upper;
            theta[i] = likelihood.Evaluate(theta, score, information) > value - 1e-5 ? theta[i] : before;
        }
    }
}
