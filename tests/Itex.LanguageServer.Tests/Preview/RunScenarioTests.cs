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

    [Test]
    public async Task Coverage_counts_each_command_branch_and_function_at_its_place()
    {
        const string Source = """
            VAR(n,0,U8);
            FUNC(fnUp){IF(n=0?[LOAD(n,1);]);}
            FUNC(fnNever){}
            RUN(fnUp,fnUp,fnUp);
            """;
        var uri = Server.UriOf($"{Server.OpenFixture(Source).Folder}/unsaved.itextest.json");
        var text = """{ "steps": [{ "wait": 1 }] }""";

        var counted = await Server.RequestAsync("itex/runScenario", new { uri, text, coverage = true });
        var plain = await Server.RequestAsync("itex/runScenario", new { uri, text });

        var file = counted!["coverage"]!.AsArray().Single()!;
        Assert.That(Counts(file["commands"]), Is.EqualTo(
        [
            "VAR(n,0,U8); 1", "FUNC(fnUp) 1", "IF(n=0?[LOAD(n,1);]); 3", "LOAD(n,1); 1", "FUNC(fnNever) 1", "RUN(fnUp,fnUp,fnUp); 1",
        ]));
        Assert.That(Counts(file["commands"]![2]!["branches"]), Is.EqualTo(["[LOAD(n,1);] 1", "n=0 2"]));
        Assert.That(Counts(file["functions"]), Is.EqualTo(["fnUp 3", "fnNever 0"]));
        Assert.That(plain!.AsObject().ContainsKey("coverage"), Is.False);

        static IEnumerable<string> Counts(JsonNode? points) =>
            points!.AsArray().Select(point => $"{TextAt(point!["range"]!)} {point["hits"]}");

        static string TextAt(JsonNode range) =>
            Source.Split('\n')[(int)range["start"]!["line"]!][(int)range["start"]!["character"]!..(int)range["end"]!["character"]!];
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
