using System.Drawing;
using System.Globalization;
using Itex.Editor.Layout;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;

namespace Itex.Editor.Design;

/// <summary>
/// Writes commands as most of a file's are written. Where the file shows no habit the project's holds, then the formatter's.
/// </summary>
internal sealed class WritingHabits(SourceDraft draft, SourceDocument document)
{
    public string Indent => Commands(command => command.Syntax.Body is { Statements: [var first, ..] } && IndentOf(command, first) != "")
        .Select(command => IndentOf(command, command.Syntax.Body!.Statements[0]))
        .FirstOrDefault("    ");

    /// <summary>A component has its <c>x, y</c> as its last arguments, and no POSN.</summary>
    public bool TrailsPosition => Mostly(command => command.CreatesComponent(), command => !command.CreatesAtCursor())
        && draft.FirmwareHas(Catalogue.Commands.Find("TEXT")!.Forms[0].Slots[^1]);

    public bool PosnHasOwnLine => Mostly(command => command.Is("POSN", "cursor"), command => !command.SharesLineWithNext());

    private bool IsLowerCase => Mostly(_ => true, command => command.Syntax.Name.All(char.IsAsciiLetterLower));

    private bool HasTightCommas => Mostly(
        command => command.Syntax.Commas.Length > 0,
        command => command.Syntax.Arguments[1].Span.Start == command.Syntax.Commas[0] + 1);

    private bool HasTightSettings => Mostly(
        command => command.Settings.Length > 0,
        command => command.Settings[0].Syntax is var setting && setting.EqualsToken.Start == setting.NameToken.End);

    private bool OpensOnSameLine => Mostly(
        command => command.Syntax.Body is not null && !IsOneLine(command), command => !command.Syntax.Body!.Open.StartsLine);

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    public string Command(string name, params IEnumerable<string> arguments) => Header(name, arguments) + ";";

    public string Posn(Point position) => Command("POSN", Number(position.X), Number(position.Y));

    public string Setting(string name, string value) => HasTightSettings ? $"{name}={value};" : $"{name} = {value};";

    public string List(params IEnumerable<string> arguments) => string.Join(HasTightCommas ? "," : ", ", arguments);

    /// <summary>The lines of a command with a body. An empty one is left open for what is to come.</summary>
    public IReadOnlyList<string> Block(string name, IEnumerable<string> arguments, IReadOnlyList<string> statements)
    {
        var header = Header(name, arguments);
        if (statements.Count > 0 && Mostly(command => command.Is(name) && command.Syntax.Body is not null, IsOneLine))
        {
            return [$"{header} {{ {string.Join(' ', statements)} }}"];
        }

        string[] opening = OpensOnSameLine ? [header + " {"] : [header, "{"];
        var indent = Indent;
        return [.. opening, .. statements.Select(statement => indent + statement), "}"];
    }

    private static bool IsOneLine(BoundCommand command) =>
        command.Document.LineOf(command.Syntax.Span.Start) == command.Document.LineOf(command.Syntax.Span.End);

    private static string IndentOf(BoundCommand command, StatementSyntax inner)
    {
        var text = command.Document.Text;
        var isOutermost = StatementLines.IndentAt(text, command.Syntax.Span.Start) == "";
        return isOutermost && text.StartsLine(inner.Span.Start) ? StatementLines.IndentAt(text, inner.Span.Start) : "";
    }

    private string Header(string name, IEnumerable<string> arguments)
    {
        var written = IsLowerCase ? string.Concat(name.Select(char.ToLowerInvariant)) : name;
        return $"{written}({List(arguments)})";
    }

    private bool Mostly(Func<BoundCommand, bool> shows, Func<BoundCommand, bool> has)
    {
        var samples = Commands(shows);
        return 2 * samples.Count(has) > samples.Count;
    }

    private List<BoundCommand> Commands(Func<BoundCommand, bool> shows)
    {
        const int Samples = 200;
        var all = draft.Model.Commands.Where(command => !command.IsUncertain);
        var own = all.Where(command => command.Document.Path == document.Path).Where(shows).Take(Samples).ToList();
        return own.Count > 0 ? own : [.. all.Where(shows).Take(Samples)];
    }
}
