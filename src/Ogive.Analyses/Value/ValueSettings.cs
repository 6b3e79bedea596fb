using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Value;

/// <summary>The price of a kilogram from one length upward.</summary>
internal sealed record PriceBand(double From, double Price);

internal static class ValueSettings
{
    private const double MostMoney = 1e12;

    public static Role Grade { get; } =
        new(
            ValueLabels.Grade,
            ValueText.Grade,
            "grades category categorie calibre sizegrade marketcategory",
            "species espece class classe product produit gamme"
        );

    public static Role Price { get; } =
        new(ValueLabels.Price, ValueText.Price, "prix priceperkg unitprice") { IsAdvanced = true };

    public static Role Minutes { get; } =
        new(ValueLabels.Minutes, ValueText.Minutes, "mins towminutes durationmin dureemin") { IsAdvanced = true };

    public static Setting<Dictionary<string, double>?> Prices { get; } =
        new("prices", ValueText.Prices, SettingKind.Text, "GRADE=X", text => Pairs(text, ValueText.APriceList))
        {
            IsList = true,
        };

    public static Setting<PriceBand[]?> Bands { get; } =
        new("price-bands", ValueText.Bands, SettingKind.Text, "LENGTH=X", ParseBands) { IsList = true };

    public static Setting<string?> Currency { get; } =
        new("currency", ValueText.Currency, SettingKind.Text, "NAME", text => text.Length > 0 ? text : null);

    public static Setting<double?> GearCost { get; } =
        Setting.Number("gear-cost", ValueText.GearCost, Allowed.Between(0, MostMoney));

    public static Setting<int?> GearLife { get; } = Setting.Integer("gear-life", ValueText.GearLife, 1, 1_000_000);

    public static Setting<double?> HaulCost { get; } =
        Setting.Number("haul-cost", ValueText.HaulCost, Allowed.Between(-MostMoney, MostMoney));

    public static Setting<double?> ExtraMinutes { get; } =
        Setting.Number("extra-minutes", ValueText.ExtraMinutes, Allowed.Between(-1440, 1440));

    public static Setting<double?> HourlyCost { get; } =
        Setting.Number("hourly-cost", ValueText.HourlyCost, Allowed.Between(0, MostMoney));

    private static Dictionary<string, double> Pairs(string text, Text expected)
    {
        var prices = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in Setting.SplitList(text))
        {
            if (
                item.LastIndexOf('=') is var at
                && (
                    at < 1
                    || !prices.TryAdd(
                        item[..at].Trim(),
                        Setting.ParseNumber(
                            item[(at + 1)..],
                            Allowed.Between(0, MostMoney) with
                            {
                                Description = expected,
                            }
                        )
                    )
                )
            )
            {
                throw Setting.Expected(expected);
            }
        }

        return prices;
    }

    private static PriceBand[] ParseBands(string text)
    {
        PriceBand[] bands =
        [
            .. Pairs(text, ValueText.ABandList)
                .Select(pair => new PriceBand(
                    Setting.ParseNumber(pair.Key, Allowed.NotNegative with { Description = ValueText.ABandList }),
                    pair.Value
                )),
        ];
        return bands.DistinctBy(band => band.From).Count() == bands.Length
            ? [.. bands.OrderBy(band => band.From)]
            : throw new InputException(ValueText.ABandList);
    }
}
