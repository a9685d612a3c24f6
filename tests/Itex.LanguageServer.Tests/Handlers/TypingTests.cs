using System.Text.Json.Nodes;

namespace Itex.LanguageServer.Tests.Handlers;

public class TypingTests
{
    /// <summary>How prepareRename and rename say that there is nothing to rename here.</summary>
    private const int Refused = -32803;

    private static readonly string[] Features =
    [
        "completion", "hover", "signatureHelp", "definition", "inlayHint", "references", "documentHighlight", "prepareRename", "rename",
        "prepareCallHierarchy", "selectionRange", "codeAction", "documentSymbol",
        "foldingRange", "documentLink", "codeLens", "documentColor",
        "semanticTokens/full", "semanticTokens/range", "formatting", "rangeFormatting",
    ];

    [Test]
    public async Task No_request_fails_while_an_example_is_typed_from_nothing()
    {
        using var server = await TestServer.StartAsync();
        server.Folder.CopyFromRepository("examples/keypad");
        var files = Directory.GetFiles(server.Folder.Root, "*.mnu")
            .Order(StringComparer.Ordinal)
            .ToDictionary(file => file, File.ReadAllText);
        files.Keys.ToList().ForEach(file => server.Open(file, ""));

        var answered = new HashSet<string>();
        foreach (var (file, text) in files)
        {
            var caret = new LspPosition(0, 0);
            foreach (var character in text.EnumerateRunes())
            {
                server.Edit(file, caret, caret, character.ToString());
                caret = character.Value == '\n'
                    ? new(caret.Line + 1, 0)
                    : caret with { Character = caret.Character + character.Utf16SequenceLength };
                answered.UnionWith(
                    (await Task.WhenAll(Features.Select(feature => AskAsync(server, feature, file, caret)))).OfType<string>());
            }
        }

        foreach (var file in files.Keys)
        {
            await server.DiagnosticsAsync(file);
            await server.DiagnosticsAsync(file, shown => shown.Count == 0);
        }

        Assert.That(answered, Is.EquivalentTo(Features));
        Assert.That(server.Log, Does.Not.Contain("ERR]"));
    }

    /// <summary>The feature, if it had something to say. One set of parameters serves them all.</summary>
    private static async Task<string?> AskAsync(TestServer server, string feature, string file, LspPosition caret)
    {
        try
        {
            var answer = await server.RequestAsync($"textDocument/{feature}", new
            {
                textDocument = new LspDocument(server.UriOf(file)),
                position = caret,
                positions = new[] { caret },
                range = new { start = caret with { Character = 0 }, end = caret },
                context = new { triggerKind = 1, includeDeclaration = true, diagnostics = Array.Empty<object>() },
                options = new { tabSize = 4, insertSpaces = true },
                newName = "renamed",
            });
            return answer is null or JsonArray { Count: 0 } ? null : feature;
        }
        catch (LspErrorException error) when (error.Code == Refused && feature is "prepareRename" or "rename")
        {
            return null;
        }
        catch (LspErrorException error)
        {
            throw new AssertionException($"{feature} at {caret} of {Path.GetFileName(file)}: {error.Message}\n{server.Log}");
        }
    }
}
