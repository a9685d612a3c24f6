using System.Text.Json;
using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language;
using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Lint;

/// <summary>Findings that an old project puts up with. Each is known by its text and not by its place, so lines can move.</summary>
internal sealed class Baseline
{
    private const int FormatVersion = 1;

    private readonly BaselineFilter filter = new();
    private readonly FilePath folder;
    private readonly FilePath realFolder;
    private readonly Dictionary<string, string> realNames = [];

    private Baseline(FilePath file)
    {
        folder = file.Parent ?? file;
        realFolder = DiskFileStore.Instance.RealPathOf(folder);
    }

    public static Baseline Read(FilePath file)
    {
        var document = new FileSnapshot(DiskFileStore.Instance).DocumentOf(file);
        if (document.Problem is { } problem)
        {
            throw new CommandException(File.Exists(file.Value)
                ? $"{Inputs.Display(file)}: {problem.Message}"
                : $"The baseline '{Inputs.Display(file)}' does not exist. --write-baseline makes one.");
        }

        var tree = JsonTree.Parse(document.Text);
        var root = tree.Root ?? throw Mistake(tree.Error!.Span, tree.Error.Message);
        if (root.Find("version") is { Integer: > FormatVersion } version)
        {
            throw Mistake(version.Span, $"This baseline has version {version.Integer}, and needs a newer itex.");
        }

        if (root.Find("version")?.Integer != FormatVersion || root.Find("findings") is not { Kind: JsonValueKind.Array } findings)
        {
            throw Mistake(root.Span, "This is not a baseline. --write-baseline makes one.");
        }

        var baseline = new Baseline(file);
        foreach (var item in findings.Items)
        {
            string Text(string name) => item.Find(name)?.String ?? throw Mistake(item.Span, $"This entry lacks the text '{name}'.");
            var entry = new BaselineEntry(baseline.RealNameOf(Text("file")), Text("rule"), Text("text"), Text("line"));
            var count = item.Find("count")?.Integer is > 0 and var given
                ? given
                : throw Mistake(item.Span, "This entry lacks a 'count' of 1 or more.");
            baseline.filter.Add(entry, count);
        }

        // An entry that was misread hides nothing, and gives no mistake.
        if (document.Encoding.Charset == Charset.Windows1252)
        {
            Terminal.Error.Line($"{Inputs.Display(file)}: {JsonEncoding.Explain(document, root.Span, "Some entries may not match.")}");
        }

        return baseline;

        CommandException Mistake(TextSpan span, string message) =>
            new($"{Inputs.Display(document, span)}: {JsonEncoding.Explain(document, span, message)}");
    }

    public static void Write(FilePath file, IEnumerable<Finding> findings)
    {
        // Sorted by content, so that moving code does not change the file.
        var entries = findings.Select(new Baseline(file).EntryOf).CountBy(entry => entry)
            .OrderBy(pair => pair.Key.ToString(), StringComparer.Ordinal);
        var bytes = System.Text.Encoding.UTF8.GetBytes(JsonOutput.Write(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("version", FormatVersion);
            json.WriteStartArray("findings");
            foreach (var (entry, count) in entries)
            {
                json.WriteStartObject();
                json.WriteString("file", entry.File);
                json.WriteString("rule", entry.Rule);
                json.WriteString("text", entry.Text);
                json.WriteString("line", entry.Line);
                json.WriteNumber("count", count);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }));
        try
        {
            if (bytes.Length > Limits.SourceFileBytes)
            {
                throw new IOException($"It would be larger than the limit of {Limits.SourceFileBytes / (1024 * 1024)} MB.");
            }

            // `--write-baseline TU480A.mnu`, with the baseline's name forgotten, must not cost the author a file.
            if (new FileInfo(file.Value) is { Exists: true, Length: > 0 } && !IsBaseline(file))
            {
                throw new IOException("A file of that name exists, and is not a baseline.");
            }

            Directory.CreateDirectory((file.Parent ?? file).Value);
            AtomicFile.Write(file, bytes);
        }
        catch (IOException error)
        {
            throw new CommandException($"The baseline '{Inputs.Display(file)}' cannot be written. {error.Message}");
        }
    }

    /// <summary>The findings that it does not cover.</summary>
    public List<Finding> Subtract(IEnumerable<Finding> findings) => filter.Subtract(findings, EntryOf);

    private static bool IsBaseline(FilePath file) =>
        new FileSnapshot(DiskFileStore.Instance).DocumentOf(file).Text.ToString().Contains("\"findings\":", StringComparison.Ordinal);

    /// <summary>An entry may name its file through a link. Files are compared by where they really are.</summary>
    private string RealNameOf(string name)
    {
        if (!realNames.TryGetValue(name, out var realName))
        {
            FilePath[] places = name.Contains('\0') ? [] : [realFolder.Combine(name), folder.Combine(name)];
            var file = Array.Find(places, place => File.Exists(place.Value));
            realName = file is null ? name : DiskFileStore.Instance.RealPathOf(file).RelativeTo(realFolder);
            realNames[name] = realName;
        }

        return realName;
    }

    private BaselineEntry EntryOf(Finding finding) => BaselineEntry.Of(finding, finding.Document.RealPath.RelativeTo(realFolder));
}
