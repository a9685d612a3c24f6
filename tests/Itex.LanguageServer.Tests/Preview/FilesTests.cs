using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class FilesTests : PreviewTestBase
{
    [Test]
    public async Task A_file_grows_with_each_tap_and_nothing_is_written_to_the_project()
    {
        using var preview = await OpenAsync("""
            VAR(file, 0, U32);
            FUNC(fnLog) { FILE("APPEND", , file, "SDHC/log.csv", , , "21\\B0\\01\\0D\\0A"); }
            PAGE(home, black) { POSN(100, 100); KEY(log, fnLog, 40, 40, TOUCH); }
            SHOW(home);
            """);
        await preview.UntilAsync(() => Written(preview) is []);
        preview.Tap(100, 100);
        preview.Tap(100, 100);
        await preview.UntilAsync(() => Written(preview) is [var only] && (int)only!["size"]! == 12);

        var file = Written(preview)![0]!;
        Assert.That(((string?)file["name"], (string?)file["text"]), Is.EqualTo(("log.csv", "21°\\\\01\n21°\\\\01\n")));
        Assert.That(Directory.GetFiles(Server.Folder.Root, "log.csv", SearchOption.AllDirectories), Is.Empty);
    }

    [Test]
    public async Task Only_the_last_whole_lines_of_the_newest_files_are_sent()
    {
        using var preview = await OpenAsync("""
            VAR(n, 0, U32); VAR(path, "", TXT);
            LOOP(each, 22) { CALC(n, n, 1, "+"); LOAD(path, "SDHC/", n); FILE("APPEND", , n, path, , , n); }
            LOOP(lines, 1000) { FILE("APPEND", , n, "SDHC/long", , , "123456789\\0A"); }
            PAGE(home, black) { }
            SHOW(home);
            """);
        await preview.UntilAsync(() => Written(preview) is [.., var last] && (int)last!["size"]! == 10_000);

        var files = Written(preview)!;
        Assert.That((files.Count, (int)preview.Shown["files"]!["omitted"]!, (string?)files[0]!["name"]), Is.EqualTo((20, 3, "4")));
        Assert.That((string?)files[^1]!["text"], Is.EqualTo(string.Concat(Enumerable.Repeat("123456789\n", 409))));
        Assert.That((int)files[^1]!["dropped"]!, Is.EqualTo(10_000 - 4090));
    }

    private static JsonArray? Written(TestPreview preview) => preview.Shown["files"]?["written"]?.AsArray();
}
