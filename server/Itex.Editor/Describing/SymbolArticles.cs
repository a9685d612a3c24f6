using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Images;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Microsoft.CodeAnalysis.Text;
using static System.FormattableString;

namespace Itex.Editor.Describing;

/// <summary>Describes what a program defines, and the files that it names.</summary>
internal static class SymbolArticles
{
    private const int LongestHeader = 200;
    private const int MostTargets = 10;

    public static Article Of(Project project, Symbol symbol)
    {
        var command = symbol.Declaration.Command;
        var page = command.Page?.Declaration is { } owner && symbol.Is(EntityKinds.Component) ? $" on {owner.Name}" : "";
        var file = project.Model.Files.FirstOrDefault(file => file.Command == command)
            ?? LibraryFileOf(project.Model, symbol.Is(EntityKinds.Image) ? command.ReferenceOf(command.Argument("source"))?.Symbol : null);
        return new(
        [
            new CodePart(HeaderOf(command)),
            new TextPart(LeadingComment.Of(command)),
            new TextPart(Invariant(
                $"{Summary(symbol)}{page}. Defined in {command.Document.Path.Name}, line {command.Document.LineOf(command.Syntax.Span.Start)}.")),
            TargetsOf(symbol),
            symbol.Is(EntityKinds.Style) && symbol.Style is { } style ? ValuesOf(style, project.Module) : null,
            .. file is null ? [] : Of(project, file).Parts,
        ]);
    }

    public static Article Of(Project project, FileReference file)
    {
        if (file.Resolution.Path is not { } path)
        {
            return new();
        }

        var name = path.RelativeTo(project.CardFolder);
        return !path.IsSource && project.Files.Read(path, ImageHeader.Read) is { } image
            ? new(new ImagePart(path), new TextPart(Invariant(
                $"{name}: {image.Width} × {image.Height} pixels, {image.BitsPerPixel}-bit {image.Format.ToString().ToUpperInvariant()}")))
            : Article.Of(project.Files.Store.StampOf(path) is { } stamp ? Invariant($"{name}: {stamp.Length:N0} bytes") : name);
    }

    /// <summary>A few words: "A page", "A variable: U8, 1 byte".</summary>
    public static string Summary(Symbol symbol) =>
        KindOf(symbol.Kinds) + (symbol.Is(EntityKinds.Variable) && symbol.Style is { } style ? StorageOf(symbol, style) : "");

    public static string KindOf(EntityKinds kinds) => $"A{EntityKindNames.Describe(kinds)[1..]}";

    /// <summary>Every parameter that has a value, the style's own first, with where the value comes from.</summary>
    public static TablePart ValuesOf(ResolvedStyle style, ModuleDefinition module) => new(
    [
        ["Parameter", "Value", "From"],
        .. (style.Type?.Parameters.AsEnumerable() ?? [])
            .Select(parameter => (parameter, Value: style.Find(parameter), Default: CatalogueArticles.DefaultOf(parameter, module)))
            .Where(row => row.Value is not null || row.Default is not null)
            .OrderBy(row => row.Value is null ? 2 : row.Value.Owner == style ? 0 : 1)
            .Select(row => new[]
            {
                row.parameter.Name,
                row.Value is null ? row.Default! : TextOf(row.Value),
                row.Value?.Owner.Name ?? "default"
            }),
    ]);

    public static string TextOf(StyleValue value) =>
        Clip(value.Setting is { } setting ? setting.Owner.Document.Syntax.TextOf(setting.Syntax.Value) : value.Text ?? "");

    private static FileReference? LibraryFileOf(SemanticModel model, Symbol? item) =>
        item is null ? null : model.Files.FirstOrDefault(file => file.Command == item.Declaration.Command);

    private static string HeaderOf(BoundCommand command)
    {
        var syntax = command.Syntax;
        var end = !syntax.CloseParen.IsMissing ? syntax.CloseParen.End : syntax.Body?.Span.Start ?? syntax.Span.End;
        var text = command.Document.Text.ToString(
            TextSpan.FromBounds(syntax.Span.Start, Math.Min(end, syntax.Span.Start + (2 * LongestHeader))));
        return Clip(string.Join(' ', text.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)));
    }

    private static string Clip(string text) => text.Length > LongestHeader ? text[..LongestHeader] + "…" : text;

    private static TextPart? TargetsOf(Symbol symbol)
    {
        var names = symbol.Targets
            .Select(target => target.Name)
            .Distinct()
            .Take(MostTargets + 1)
            .Select((name, i) => i < MostTargets ? name : "…");
        var all = string.Join(", ", symbol.HasUnknownTargets ? names.Append("a name built at run time") : names);
        return all == "" ? null : new($"Aimed at: {all}");
    }

    private static string StorageOf(Symbol symbol, ResolvedStyle style)
    {
        if (style.Word("type") is not { } type)
        {
            return "";
        }

        int? bytes = int.TryParse(type.AsSpan(Math.Min(1, type.Length)), NumberStyles.None, CultureInfo.InvariantCulture, out var bits)
            ? bits / 8
            : null;
        var elements = symbol.Dimensions.Aggregate((double?)1, (product, size) => product * size);
        string?[] facts =
        [
            symbol.Dimensions.IsEmpty
                ? type
                : $"array of {string.Join(" × ", symbol.Dimensions.Select(size => size?.ToString(CultureInfo.InvariantCulture) ?? "?"))} {type}",
            (bytes * elements) is { } total ? Invariant($"{total:N0} {(total == 1 ? "byte" : "bytes")}") : null,
            type == "TEXT" && style.Word("length") is { } length ? $"up to {length} characters" : null,
            type == "FLOAT" && style.Word("decimal") is { } places ? $"{places} decimal {(places == "1" ? "place" : "places")}" : null,
            style.Word("location") == "EEPROM" ? "kept in EEPROM" : null,
        ];
        return $": {string.Join(", ", facts.OfType<string>())}";
    }
}
