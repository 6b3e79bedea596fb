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
