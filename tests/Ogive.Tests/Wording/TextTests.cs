using System.Text.RegularExpressions;
using Ogive.Wording;

namespace Ogive.Tests.Wording;

public partial class TextTests
{
    [Fact]
    public void Every_message_has_its_French_with_the_same_values()
    {
        var texts = Phrases
            .All()
            .SelectMany(phrase => Phrases.TextsOf(phrase.Value).Select(text => (phrase.Name, Text: text)))
            .ToList();
        Assert.True(texts.Count > 200);
        Assert.Empty(texts.Where(each => LacksFrench(each.Text)).Select(each => each.Name).Distinct());
        Assert.Empty(
            texts
                .Where(each => each.Text.English.ArgumentCount != each.Text.French.ArgumentCount)
                .Select(each => each.Name)
                .Distinct()
        );
    }

    [Fact]
    public void A_missing_or_copied_translation_is_noticed()
    {
        Assert.True(LacksFrench(new($"No fish", $"")));
        Assert.True(LacksFrench(new($"No fish were kept", $"No fish were kept")));
        Assert.False(LacksFrench(new($"distance", $"distance")));
    }

    [Fact]
    public void French_has_decimal_commas_in_numbers_lists_and_inner_texts()
    {
        var text = Text.Neutral($"{30.5} {new[] { 1.5, 2 }} {0.95:%} {Text.Of(1.0 / 3)} {2.0:0.00} {"a.csv"}");
        Assert.Equal("30.5 1.5, 2 95% 0.3333 2.00 a.csv", text.In(Language.English));
        Assert.Equal("30,5 1,5\u00a0; 2 95\u00a0% 0,3333 2,00 a.csv", text.In(Language.French));
    }

    [Theory]
    [InlineData(102.25, "102.25")]
    [InlineData(15.80871, "15.81")]
    [InlineData(1234567.8, "1234568")]
    [InlineData(1.59296e-5, "1.593e-5")]
    [InlineData(-0.0, "0")]
    [InlineData(double.NaN, "–")]
    public void Numbers_are_rounded_for_reading(double number, string expected) =>
        Assert.Equal(expected, Numbers.Readable(number, Language.English));

    /// <summary>One or two words can be the same in both languages; three are a forgotten translation.</summary>
    private static bool LacksFrench(Text text) =>
        text.French.Format.Trim().Length == 0
            ? text.English.Format.Trim().Length > 0
            : text.French.Format == text.English.Format && Word().Count(text.English.Format) > 2;

    [GeneratedRegex(@"\p{Ll}{2,}")]
    private static partial Regex Word();
}
