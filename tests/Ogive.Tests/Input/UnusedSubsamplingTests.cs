namespace Ogive.Tests.Input;

public class UnusedSubsamplingTests
{
    [Theory]
    [InlineData("Taux housse", "0.25", true)]
    [InlineData("codend % measured", "25", true)]
    [InlineData("cover sample kg", "12", true)]
    [InlineData("cover part", "0.25", true)]
    [InlineData("codend weight", "640", false)]
    [InlineData("stiffness", "0.25", false)]
    public void A_column_about_a_compartments_sample_is_not_passed_over_in_silence(
        string header,
        string value,
        bool warns
    )
    {
        var table =
            $"length,codend,cover,{header}\n20,1,19,{value}\n22,5,15,{value}\n24,10,10,{value}\n26,15,5,{value}\n";

        Assert.Equal(
            warns,
            Workspace
                .On(table, "covered")
                .First.Message("subsampling-unused")
                .Contains(header, StringComparison.Ordinal)
        );
    }
}
