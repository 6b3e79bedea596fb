using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Efficiency;
using Ogive.Wording;

namespace Ogive.Analyses.Dredging;

/// <summary>The roles and options of <c>dredge</c>.</summary>
internal static class DredgeSettings
{
    public const string Ratio = "ratio";

    public static Role Caught { get; } =
        new(
            DredgeLabels.Caught,
            DredgeHelp.Caught,
            "ncaught dredged captured capture captures capturees peches pechees",
            "catch dredge drague retained kept"
        );

    public static Role Missed { get; } =
        new(
            DredgeLabels.Missed,
            DredgeHelp.Missed,
            "nmissed leftbehind remaining manques manquees restants restantes laisses laissees",
            "left diver divers plongeur plongeurs camera escaped track bottom fond"
        );

    public static Role Age { get; } =
        new Role(DredgeLabels.Age, DredgeHelp.Age, "agegroup ageclass groupedage classedage", "group groupe") with
        {
            IsAdvanced = true,
        };

    public static Setting<string> Method { get; } =
        Setting.Choice("method", DredgeHelp.Method, "likelihood", DredgeLeastSquares.Model, Ratio);

    public static Setting<Measure?> Mesh { get; } = Units.Length.Measure("mesh", DredgeHelp.Mesh);

    public static Setting<double?> Smooth { get; } =
        Setting.Number("smooth", DredgeHelp.Smooth, Allowed.NotNegative) with
        {
            IsAdvanced = true,
        };

    public static Setting<double?> MinCount { get; } =
        Setting.Number("min-count", DredgeHelp.MinCount, Allowed.NotNegative) with
        {
            IsAdvanced = true,
        };

    public static Setting<double[]?> Groups { get; } =
        Setting.Numbers("groups", DredgeHelp.Groups, Allowed.Positive) with
        {
            IsAdvanced = true,
        };

    public static Setting<double[]?> Parameters { get; } =
        Three("parameters", DredgeHelp.Parameters, "EMAX,ALPHA,L50", DredgeHelp.AParameters, x =>
            x is [>= 1e-6 and <= 1, >= 1e-6 and <= 1e3, > 0 and <= 1e6]
        );

    public static Setting<double[]?> Errors { get; } =
        Three("errors", DredgeHelp.Errors, "X,Y,Z", DredgeHelp.AErrors, x =>
            x.All(error => error is >= 0 and <= 1e6) && x[0] <= 1
        );

    public static Setting<double[]?> Correlations { get; } =
        Three("correlations", DredgeHelp.Correlations, "X,Y,Z", DredgeHelp.ACorrelations, DredgeCurve.ArePossible);

    /// <summary>The method named, or else the only one that the options given belong to.</summary>
    public static string MethodOf(Job job) =>
        !job.Has(Method) && (job.Has(Age) || job.Has(Groups)) ? Ratio : job.Get(Method);

    private static Setting<double[]?> Three(
        string name,
        Help help,
        string placeholder,
        Text expected,
        Func<double[], bool> holds
    ) =>
        new(name, help, SettingKind.Text, placeholder, text =>
            Setting.ParseNumbers(text, Allowed.Any with { Description = expected })
                is { Length: DredgeCurve.Size } numbers
            && holds(numbers)
                ? numbers
                : throw Setting.Expected(expected)
        )
        {
            IsList = true,
            IsAdvanced = true,
        };
}
