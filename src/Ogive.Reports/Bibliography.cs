namespace Ogive.Reports;

/// <summary>The works that the sentences on methods cite, for a report's list of references.</summary>
internal static class Bibliography
{
    /// <summary>How far after its first author's name a citation's year may stand.</summary>
    private const int Reach = 30;

    private static readonly (string Author, string Year, string Reference)[] Works =
    [
        (
            "Carle",
            "1978",
            "Carle, F.L. & Strub, M.R. (1978). A new method for estimating population size from removal data. "
                + "Biometrics 34: 621–630."
        ),
        ("DeLury", "1947", "DeLury, D.B. (1947). On the estimation of biological populations. Biometrics 3: 145–167."),
        (
            "Fifas",
            "1999",
            "Fifas, S. & Berthou, P. (1999). An efficiency model of a scallop (Pecten maximus, L.) "
                + "experimental dredge: sensitivity study. ICES J. Mar. Sci. 56: 489–499."
        ),
        (
            "Fryer",
            "1991",
            "Fryer, R.J. (1991). A model of between-haul variation in selectivity. ICES J. Mar. Sci. 48: 281–290."
        ),
        (
            "Gedamke",
            "2004",
            "Gedamke, T., DuPaul, W.D. & Hoenig, J.M. (2004). A spatially explicit open-ocean DeLury analysis to "
                + "estimate gear efficiency in the dredge fishery for sea scallop Placopecten magellanicus. "
                + "N. Am. J. Fish. Manage. 24: 335–351. doi:10.1577/M02-120.1."
        ),
        (
            "Hesterberg",
            "2015",
            "Hesterberg, T.C. (2015). What teachers should know about the bootstrap: resampling in the "
                + "undergraduate statistics curriculum. The American Statistician 69: 371–386."
        ),
        (
            "Holt",
            "1963",
            "Holt, S.J. (1963). A method for determining gear selectivity and its application. ICNAF Spec. "
                + "Publ. 5: 106–115."
        ),
        (
            "Korn",
            "1998",
            "Korn, E.L. & Graubard, B.I. (1998). Confidence intervals for proportions with small expected number of "
                + "positive counts estimated from survey data. Survey Methodology 24: 193–201."
        ),
        (
            "Leslie",
            "1939",
            "Leslie, P.H. & Davis, D.H.S. (1939). An attempt to determine the absolute number of rats on a "
                + "given area. J. Anim. Ecol. 8: 94–113."
        ),
        (
            "Millar",
            "1993",
            "Millar, R.B. (1993). Incorporation of between-haul variation using bootstrapping and "
                + "nonparametric estimation of selection curves. Fish. Bull. 91: 564–572."
        ),
        (
            "Miller",
            "2013",
            "Miller, T.J. (2013). A comparison of hierarchical models for relative catch efficiency based on "
                + "paired-gear data for US Northwest Atlantic fish stocks. Can. J. Fish. Aquat. Sci. 70: 1306–1316."
        ),
        (
            "Fryer",
            "1999",
            "Millar, R.B. & Fryer, R.J. (1999). Estimating the size-selection curves of towed gears, traps, nets "
                + "and hooks. Rev. Fish Biol. Fish. 9: 89–116."
        ),
        (
            "Walsh",
            "1992",
            "Millar, R.B. & Walsh, S.J. (1992). Analysis of trawl selectivity studies with an application to "
                + "trouser trawls. Fish. Res. 13: 205–220."
        ),
        ("Moran", "1951", "Moran, P.A.P. (1951). A mathematical theory of animal trapping. Biometrika 38: 307–311."),
        (
            "Schnute",
            "1983",
            "Schnute, J. (1983). A new approach to estimating populations by the removal method. Can. J. "
                + "Fish. Aquat. Sci. 40: 2153–2169."
        ),
        (
            "Sechin",
            "1969",
            "Sechin, Y.T. (1969). A mathematical model for the selectivity curve of a gillnet. Rybn. Khoz. "
                + "45(9): 56–58."
        ),
        (
            "Sun",
            "2001",
            "Sun, L.-M. (2001). Probabilistic model designs and selection curves of trawl gears. MSc thesis, "
                + "Memorial University of Newfoundland."
        ),
        (
            "Wileman",
            "1996",
            "Wileman, D.A., Ferro, R.S.T., Fonteyne, R. & Millar, R.B., eds (1996). Manual of methods of "
                + "measuring the selectivity of towed fishing gears. ICES Coop. Res. Rep. 215."
        ),
    ];

    public static string[] CitedIn(string methods) =>
        [
            .. Works
                .Where(work =>
                    methods
                        .Split(work.Author)
                        .Skip(1)
                        .Any(after =>
                            after.AsSpan(0, Math.Min(Reach, after.Length)).Contains(work.Year, StringComparison.Ordinal)
                        )
                )
                .Select(work => work.Reference),
        ];
}
