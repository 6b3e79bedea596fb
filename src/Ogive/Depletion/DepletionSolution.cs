using MathNet.Numerics.Distributions;
using Ogive.Numerics;

namespace Ogive.Depletion;

/// <summary>One period beside its fit. The residual is in standard deviations.</summary>
internal sealed record FittedPeriod(int Site, int Period, double Mean, double Residual);

/// <summary>A depletion model at its best q: errors, intervals and checks of the residuals.</summary>
internal sealed class DepletionSolution
{
    /// <summary>A stock this many times the estimate is as good as unbounded.</summary>
    private const double Unbounded = 1e5;

    private readonly DepletionModel model;
    private readonly (double Qq, double Qn, double Nn)[] information;
    private readonly double critical;

    public DepletionSolution(DepletionModel model, double q, double level)
    {
        (this.model, Q) = (model, q);
        Stocks = [.. model.Sites.Select((_, site) => model.Stock(site, q))];
        information = new (double, double, double)[Stocks.Length];
        var periods = new List<FittedPeriod>();
        for (var site = 0; site < Stocks.Length; site++)
        {
            for (var period = 0; period < model.Sites[site].Count; period++)
            {
                var (mean, byQ, byStock) = model.Expect(site, period, q, Stocks[site]);
                var (variance, (qq, qn, nn)) = (model.Variance(mean), information[site]);
                information[site] = (
                    qq + (byQ * byQ / variance),
                    qn + (byQ * byStock / variance),
                    nn + (byStock * byStock / variance)
                );
                periods.Add(new(site, period, mean, (model.Y[site][period] - mean) / Math.Sqrt(variance)));
            }
        }

        Pearson = periods.Sum(period => period.Residual * period.Residual);
        var isPlainCount = model.HasKnownScale && (model.Df == 0 || Pearson <= model.Df);
        (Scale, critical) = isPlainCount ? (1, Tails.Z(level)) : (Pearson / model.Df, Tails.T(level, model.Df));
        IsExact = !model.HasKnownScale && Pearson <= 1e-20 * model.Y.Sum(ys => ys.Sum(y => y * y));
        Periods = periods.ConvertAll(period =>
            period with
            {
                Residual = IsExact ? 0 : period.Residual / Math.Sqrt(Scale),
            }
        );
        Misfit = Stocks.Select((stock, site) => model.Misfit(site, q, stock)).Sum();
    }

    public double Q { get; }

    /// <summary>The best initial stocks, whether or not they exceed the catch.</summary>
    public double[] Stocks { get; }

    public IReadOnlyList<FittedPeriod> Periods { get; }

    public double Pearson { get; }

    public double Misfit { get; }

    public double Scale { get; }

    /// <summary>Whether the points lie on the line, which leaves nothing to measure an error by.</summary>
    public bool IsExact { get; }

    /// <summary>Whether the interval for q leaves out zero.</summary>
    public bool IsClear => Q > critical * QError;

    /// <summary>
    /// Durbin and Watson's statistic, within sites: near 2 when residuals are independent, and lower when they come in
    /// runs.
    /// </summary>
    public double DurbinWatson =>
        Periods
            .Zip(Periods.Skip(1))
            .Where(pair => pair.First.Site == pair.Second.Site)
            .Sum(pair => Math.Pow(pair.Second.Residual - pair.First.Residual, 2))
        / Periods.Sum(period => period.Residual * period.Residual);

    private double QError => Math.Sqrt(Scale / information.Sum(site => site.Qq - (site.Qn * site.Qn / site.Nn)));

    public Estimate Catchability() =>
        IsExact ? new(Q) : new(Q, QError, Math.Max(0, Q - (critical * QError)), Q + (critical * QError));

    /// <summary>
    /// A site's stock with its profile interval, which for Leslie's line is Fieller's. No limit falls below the catch
    /// taken.
    /// </summary>
    public Estimate Stock(int site)
    {
        var (best, taken) = (Stocks[site], model.Sites[site].Taken);
        if (IsExact)
        {
            return new(best, lower: best < taken ? taken : null);
        }

        var (_, qn, nn) = information[site];
        var error = Math.Sqrt((Scale / nn) + Math.Pow(qn / nn * QError, 2));
        bool Fits(double stock) => Profile(site, stock) <= Misfit + (Scale * critical * critical);
        var lower = best <= taken || Fits(taken) ? taken : Halving.ByRatio(best, taken, Fits);
        var upper = Fits(Unbounded * best) ? double.NaN : Halving.ByRatio(best, Unbounded * best, Fits);

        // When the whole interval lies below the catch, the model is wrong, and all that is known is that there were at
        // least that many.
        return new(best, error, lower, upper > taken ? upper : null);
    }

    /// <summary>
    /// The p-value of a bend in the decline: a test of one more term, the square of the predictor. NaN with too few
    /// periods.
    /// </summary>
    public double Curvature()
    {
        if (model.Df < 2 || IsExact)
        {
            return double.NaN;
        }

        var (bends, reach) = (new LineSums[Stocks.Length], model.X.Max(x => x[^1]));
        var score = 0.0;
        foreach (var (site, period, mean, residual) in Periods)
        {
            // A count's terms enter its log mean, so their weight is its variance.
            var (x, weight) = (model.X[site][period] / reach, model.Variance(mean));
            var slope = model.HasKnownScale
                ? model.Expect(site, period, Q, Stocks[site]).ByCatchability / mean / reach
                : x;
            bends[site].Add(slope, x * x, weight);
            score += x * x * Math.Sqrt(weight) * residual;
        }

        var explained =
            score * score / (bends.Sum(bend => bend.Syy) - (LineSums.CommonSlope(bends) * bends.Sum(bend => bend.Sxy)));
        var rest = Math.Max((Pearson / Scale) - explained, 0) / (model.Df - 1);
        var ratio = explained / Math.Max(rest, model.HasKnownScale ? 1 / Scale : 1e-12);
        return double.IsFinite(ratio) && ratio >= 0 ? 1 - FisherSnedecor.CDF(1, model.Df - 1, ratio) : double.NaN;
    }

    /// <summary>
    /// The least misfit with one site's stock held: a scan of q, since it can have two dips, then a golden-section
    /// search.
    /// </summary>
    private double Profile(int held, double stock)
    {
        double At(double logQ)
        {
            var q = Math.Exp(logQ);
            return
                Stocks.Select((_, site) => model.Misfit(site, q, site == held ? stock : model.Stock(site, q))).Sum()
                    is var misfit
                && double.IsNaN(misfit)
                ? double.MaxValue
                : misfit;
        }

        const double Step = 0.5;
        var (own, scaled) = (Math.Log(Q), Math.Log(Q * Stocks[held] / stock));
        var from = Math.Min(own, scaled) - 3;
        var start = Enumerable
            .Range(0, (int)((Math.Abs(own - scaled) + 6) / Step) + 1)
            .Select(i => from + (i * Step))
            .MinBy(At);
        var (low, high, golden) = (start - Step, start + Step, (Math.Sqrt(5) - 1) / 2);
        var (inner, least) = (low + (golden * (high - low)), At(low + (golden * (high - low))));
        while (Math.Abs(high - low) > 1e-7)
        {
            // The ends swap as needed, so that the best point so far is always the one nearer to high.
            var probe = high + (golden * (low - high));
            var value = At(probe);
            (low, high, inner, least) = value < least ? (low, inner, probe, value) : (high, probe, inner, least);
        }

        return least;
    }
}
