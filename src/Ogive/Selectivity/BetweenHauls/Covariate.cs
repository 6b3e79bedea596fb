using Ogive.Wording;

namespace Ogive.Selectivity.BetweenHauls;

/// <summary>Something that has one value in each haul: a number, or a category.</summary>
internal sealed class Covariate
{
    public Covariate(string name, Func<Haul, double> number) => (Name, Number) = (name, number);

    public Covariate(string name, Func<Haul, string> category) => (Name, Category) = (name, category);

    public string Name { get; }

    public Func<Haul, double>? Number { get; }

    public Func<Haul, string>? Category { get; }

    /// <summary>
    /// Its columns in a regression over some hauls: the number, or one for each category after the first. None if it is
    /// constant.
    /// </summary>
    public IEnumerable<Predictor> Predictors(IReadOnlyList<Haul> hauls)
    {
        if (Number is { } number)
        {
            return new Predictor(this, null, number, hauls) is var only && only.Least < only.Most ? [only] : [];
        }

        return Levels(hauls)
            .Skip(1)
            .Select(level => new Predictor(this, level, haul => Category?.Invoke(haul) == level ? 1 : 0, hauls));
    }

    public string[] Levels(IEnumerable<Haul> hauls) =>
        Category is null ? [] : [.. hauls.Select(Category).Distinct().Order(NaturalOrder.Instance)];
}

/// <summary>One column of the regression between hauls, which is centred and scaled for the fit.</summary>
internal sealed class Predictor
{
    private readonly Func<Haul, double> value;

    public Predictor(Covariate covariate, string? level, Func<Haul, double> value, IReadOnlyList<Haul> hauls)
    {
        (Covariate, Level, this.value) = (covariate, level, value);
        var moments = new MathNet.Numerics.Statistics.RunningStatistics();
        foreach (var haul in hauls)
        {
            moments.Push(value(haul));
        }

        (Mean, Sd, Least, Most) = (moments.Mean, moments.StandardDeviation, moments.Minimum, moments.Maximum);
    }

    public Covariate Covariate { get; }

    /// <summary>The category that it marks, if it is one.</summary>
    public string? Level { get; }

    public string Name => Level is null ? Covariate.Name : $"{Covariate.Name}={Level}";

    public double Mean { get; }

    public double Sd { get; }

    public double Least { get; }

    public double Most { get; }

    public double Scale(double number) => (number - Mean) / Sd;

    public double Scale(Haul haul) => Scale(value(haul));
}
