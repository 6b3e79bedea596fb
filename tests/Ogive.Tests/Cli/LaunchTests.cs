using Ogive.Cli;
using Ogive.Web;

namespace Ogive.Tests.Cli;

public class LaunchTests
{
    [Theory]
    [InlineData("DISPLAY=:0", false, true)]
    [InlineData("WAYLAND_DISPLAY=wayland-0 TERM=linux", false, true)]
    [InlineData("DISPLAY=:0", true, false)]
    [InlineData("DISPLAY=:0 TERM=xterm-256color", false, false)]
    [InlineData("HOME=/home/a", false, false)]
    public void Only_a_start_on_a_desktop_with_no_terminal_is_a_click(string variables, bool hasTerminal, bool isClick)
    {
        var values = variables
            .Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);

        Assert.Equal(isClick, Launch.IsOnDesktopWithNoTerminal(values.GetValueOrDefault, hasTerminal));
    }

    [Fact]
    public async Task A_second_click_can_find_the_page_of_the_first()
    {
        await using var server = await Server.StartAsync(0);

        Assert.True(Server.IsRunningAt(new Uri(server.Address).Port));
    }
}
