using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class RunScenarioTests : PreviewTestBase
{
    [Test]
    public async Task The_text_of_a_request_is_run_instead_of_the_file_and_is_not_kept()
    {
        var uri = WriteScenario("""{ "steps": [{ "tap": "add" }] }""");

        var unsaved = await FailuresAsync(new { uri, text = "{ \"steps\": [\n{ \"tap\": \"missing\" }] }" });
        var saved = await FailuresAsync(new { uri });

        Assert.That((string?)unsaved.Single()!["message"], Does.Contain("missing"));
        Assert.That((int?)unsaved.Single()!["location"]!["range"]!["start"]!["line"], Is.EqualTo(1));
        Assert.That(saved, Is.Empty);
    }

    [Test]
    public async Task A_failed_screenshot_names_the_pictures_that_were_written()
    {
        var uri = WriteScenario("""{ "steps": [{ "screenshot": "home.png" }] }""");
        await FailuresAsync(new { uri, update = true });

        var failures = await FailuresAsync(new { uri, text = """{ "steps": [{ "tap": "next" }, { "screenshot": "home.png" }] }""" });

        var images = failures.Single()!["images"]!.AsArray().Select(image => new Uri((string)image!).Segments[^1]);
        Assert.That(images, Is.EqualTo(["home.actual.png", "home.diff.png"]));
    }

    private string WriteScenario(string text)
    {
        var file = $"{Server.OpenFixture(TestPreview.Styles + Counter).Folder}/one.itextest.json";
        Server.Folder.Write(file, text);
        return Server.UriOf(file);
    }

    private async Task<JsonArray> FailuresAsync(object parameters) =>
        (await Server.RequestAsync("itex/runScenario", parameters))!["failures"]!.AsArray();
}
