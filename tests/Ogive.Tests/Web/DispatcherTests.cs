using System.Text;
using Ogive.Page;
using Ogive.Wording;

namespace Ogive.Tests.Web;

public class DispatcherTests
{
    [Fact]
    public void Every_reply_has_generated_JSON() =>
        Assert.All(
            typeof(PageReply)
                .Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(PageReply)) && !type.IsAbstract),
            reply => Assert.True(PageJson.Default.GetTypeInfo(reply) is not null, $"PageJson lacks {reply.Name}.")
        );

    [Theory]
    [InlineData("analyse", false)]
    [InlineData("catalog", true)]
    [InlineData("catalog/more", false)]
    public void A_route_answers_only_in_its_own_form(string route, bool isPosted) =>
        Assert.Null(Dispatcher.Find(new(route, Language.English, isPosted ? new("", []) : null)));

    [Theory]
    [InlineData("covered", "simulated-codend.csv")]
    [InlineData("paired", "cod-trouser-3-hauls.csv")]
    [InlineData("gillnet", "sockeye-gillnets.csv")]
    [InlineData("compare", "simulated-twin.csv")]
    [InlineData("dredge", "simulated-dives.csv")]
    public void A_cold_host_gets_one_draft_and_then_the_same_reply(string analysis, string file)
    {
        var upload = new Upload(
            $$"""{ "analysis": "{{analysis}}", "data": ["a.csv"], "values": { "bootstrap": "20" }, "off": [] }""",
            [new("a.csv", Encoding.UTF8.GetBytes(Repository.Read($"examples/{file}")))]
        );
        var (plain, drafts) = (new PageRequest("analyse", Language.English, upload), new List<string>());

        var reply = Dispatcher.Find(plain with { ShowDraft = drafts.Add, DraftsAtOnce = true })!.Answer();

        Assert.Contains("<polyline", Assert.Single(drafts));
        Assert.Equal(Dispatcher.Find(plain)!.Answer().ToJsonLine(), reply.ToJsonLine());
    }

    [Fact]
    public void A_slow_bootstrap_sends_the_curve_ahead_without_its_band()
    {
        using var stop = new CancellationTokenSource();
        var upload = new Upload(
            """{ "analysis": "covered", "data": ["a.csv"], "values": { "bootstrap": "1000000" }, "off": [] }""",
            [new("a.csv", Encoding.UTF8.GetBytes(Repository.Read("examples/simulated-codend.csv")))]
        );
        var drafts = new List<string>();
        var request = new PageRequest("analyse", Language.French, upload)
        {
            Cancellation = stop.Token,
            ShowDraft = markup =>
            {
                drafts.Add(markup);
                stop.Cancel();
            },
        };

        Assert.Throws<OperationCanceledException>(() => Dispatcher.Find(request)!.Answer());
        var draft = Assert.Single(drafts);
        Assert.StartsWith("<p class=\"small draft\">Premier aperçu", draft);
        Assert.Contains("<polyline", draft);
        Assert.DoesNotContain("<polygon", draft);
    }
}
