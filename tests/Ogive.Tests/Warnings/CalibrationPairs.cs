using Ogive.Comparison;
using Ogive.Efficiency;
using static Ogive.FitStatus;
using static Ogive.Tests.Efficiency.CalibrationTests;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings of comparisons for calibration, and of the surveys that they are applied to.</summary>
internal static class CalibrationPairs
{
    private const string Mixed = "compare --method mixed --permutations 100";

    public static Pair[] All =>
        [
            Pair.Of("bands-disagree", Weak, 0, 2, degree =>
                    On(new CalibrationTrial().Table(2), $"{Mixed} --degree {degree}")
                )
                .Offering("method=likelihood", "range"),
            Pair.Of("levels-follow-size", Weak, 0.2, 1, power => On(
                        new CalibrationTrial
                        {
                            Pairs = 12,
                            Nurseries = 0.5,
                            OnNursery = power,
                        }.Table(1),
                        $"{Mixed} --degree 2"
                    ))
                .Offering("method=likelihood", "by"),
            Pair.Of("no-bands", Weak, "2 1 3", "20 10 30", counts =>
                    On(
                        Hauls(
                            Classes("test,control", counts, "2 2 1"),
                            Classes("test,control", counts, "1 3 2"),
                            Classes("test,control", counts, "3 1 2")
                        ),
                        $"{Mixed} --degree 0"
                    )
                )
                .Offering("method=likelihood"),
            Pair.Of("few-hauls", Failed, 2, 3, pairs =>
                    On(new CalibrationTrial { Pairs = pairs }.Table(1), $"{Mixed} --degree 1")
                )
                .From(nameof(CompareWarnings.NeedsPairs))
                .Offering("haul", "method=likelihood"),
            Pair.Of("few-hauls", Weak, "", "2,7,6\n", row => On($"haul,test,control\n1,9,4\n{row}", "compare"))
                .From(nameof(CompareWarnings.NoInterval))
                .Offering("haul"),
            Pair.Of("few-hauls", Ok, "", "5,7,6\n", row =>
                    On($"haul,test,control\n1,9,4\n2,8,5\n3,7,7\n4,9,6\n{row}", "compare")
                )
                .From(nameof(CompareWarnings.FewTotals)),
            Pair.Of("beyond-calibration", Ok, 1.5, 1.4, count =>
                    Calibrated("", Years + FormattableString.Invariant($"2001,Alba,1,1,40,{count}\n"))
                )
                .Naming("10 to 30")
                .Offering("range=10:30", "length-unit"),
            Pair.Of("calibration-exact", Ok, 0, 0.1, error =>
                    new Attempt($"{Stock} --calibration 2 --calibration-se {error} --old-gear all").With(
                        "data.csv",
                        Years
                    )
                )
                .Offering("calibration-se"),
            Pair.Of("doubtful-calibration", Ok, "model-based", "few-hauls", code =>
                    Calibrated("", saved: Saved.Replace("\"warnings\":[]", $"\"warnings\":[{{\"code\":\"{code}\"}}]"))
                )
                .Naming("model-based"),
            Pair.Of("ratio-in-all", Ok, "0.04", "0.06", p =>
                    Calibrated("--calibrate in-all", saved: Saved.Replace("0.01", p))
                )
                .Offering("calibrate=by-length"),
            Pair.Of("weak-surveys", Weak, "weak", "ok", status =>
                    Calibrated("--by year", saved: Saved.Replace("\"ok\"", $"\"{status}\""))
                )
                .Naming("2001, 2002"),
            Pair.Of("check-units", Ok, "2", "2in", rings =>
                    new($"dredge simulated-dives.csv --bootstrap 0 --mesh {rings}")
                )
                .From(nameof(DredgeWarnings.RingUnit))
                .Offering("mesh", "length-unit"),
        ];

    private static Attempt Calibrated(string options, string table = Years, string saved = Saved) =>
        new Attempt($"{Stock} --calibration saved.json --old-gear vessel=Alba {options}")
            .With("data.csv", table)
            .With("saved.json", saved);
}
