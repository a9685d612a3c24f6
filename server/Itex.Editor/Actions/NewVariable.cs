using System.Globalization;
using System.Numerics;
using Itex.Editor.Renaming;
using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Actions;

/// <summary>Writes the variable that an undefined name needs to be, from what its uses store in it and compare it with.</summary>
internal static class NewVariable
{
    private const string Pointer = "PTR";
    private const string Text = "TXT";
    private const string Float = "FLT4";
    private const string Whole = "S32";
    private const string Large = "U32";
    private const int UsualArraySize = 10;

    // Each can hold what the later ones do.
    private static readonly string[] Widest = [Pointer, Text, Float, Large, Whole];

    /// <summary>One style where the uses say which; else a number's and a text's.</summary>
    public static IReadOnlyList<string> StylesFor(IReadOnlyList<Reference> uses)
    {
        var needed = uses.SelectMany(Needs).ToHashSet();
        return Array.Find(Widest, needed.Contains) is { } style ? [style] : [Whole, Text];
    }

    /// <summary>The VAR, after a data style of its own if a text that it is given is too long for the built-in one.</summary>
    public static string[] Lines(string name, string style, IReadOnlyList<Reference> uses, IReadOnlyList<Project> projects)
    {
        var longest = uses.Where(use => use.Role == ReferenceRole.Write && use.Command.Is("LOAD"))
            .Select(use => use.Command.Syntax.Arguments.OfType<StringSyntax>().Sum(text => text.Value.Length))
            .DefaultIfEmpty()
            .Max();
        var usual = int.Parse(Catalogue.StyleTypes.Find("Data")!.Parameters.Find("length")!.Default!, CultureInfo.InvariantCulture);
        if (style != Text || longest <= usual)
        {
            return [Line(name, style, style, uses)];
        }

        var own = NewNames.Free($"st{char.ToUpperInvariant(name[0])}{name[1..]}", projects);
        var length = BitOperations.RoundUpToPowerOf2((uint)longest);
        return [FormattableString.Invariant($"STYLE({own}, Data) {{ type = TEXT; length = {length}; }}"), Line(name, Text, own, uses)];
    }

    private static string Line(string name, string kind, string style, IReadOnlyList<Reference> uses)
    {
        var indexes = uses.Where(use => use.HasMembers).SelectMany(use => ((MemberAccessSyntax)use.Syntax.Parent!).Members.Index());
        var sizes = indexes.GroupBy(index => index.Index)
            .Select(dimension => dimension.Max(index => index.Item is NumberSyntax number ? number.Value + 1 : UsualArraySize))
            .Select(size => FormattableString.Invariant($", {size}"));
        var start = kind switch
        {
            Pointer => ">\"\"",
            Text => ", \"\"",
            _ => ", 0",
        };
        return $"VAR({name}{start}, {style}{string.Concat(sizes)});";
    }

    private static IEnumerable<string?> Needs(Reference use)
    {
        var command = use.Command;
        var self = use.HasMembers ? use.Syntax.Parent! : use.Syntax;
        var others = command.Syntax.Arguments.Where(argument => argument != self).ToList();
        return use switch
        {
            { Role: ReferenceRole.Aim } => [Pointer],
            { Role: ReferenceRole.Index } or { Slot.Shape: ArgumentShape.Number } => [Whole],
            _ when self.Parent is BinarySyntax test => [StyleOf(command, test.Left == self ? test.Right : test.Left)],
            _ when command.Is("CALC") => InCalculation(use, others),
            { Role: ReferenceRole.Write } when command.Is("LOAD") => others.Select(value => StyleOf(command, value)),
            _ when command.Is("LOAD") && others is [var destination] => [StyleOf(command, destination)],
            _ => [],
        };
    }

    // The catalogue names a method's operands: a, b and c are numbers, and so is what comes of them.
    private static IEnumerable<string?> InCalculation(Reference use, List<ExpressionSyntax> others)
    {
        if (use is { Role: ReferenceRole.Write, Command.Method.Gives: { } gives })
        {
            return [StyleOfResult(gives)];
        }

        if (use.Command.Argument("a") is not null)
        {
            return [Whole, .. others.Select(other => StyleOf(use.Command, other)).Where(style => style != Text)];
        }

        return use.Slot?.Name is "text" or "bytes" ? [Text] : [];
    }

    private static string StyleOfResult(string gives) => gives switch
    {
        "text" => Text,
        "float" => Float,
        "unsigned" => Large,
        _ => Whole,
    };

    private static string? StyleOf(BoundCommand command, ExpressionSyntax value) => value switch
    {
        StringSyntax or FormattedSyntax => Text,
        NumberSyntax { IsFloat: true } => Float,
        NumberSyntax number => number.Value > int.MaxValue ? Large : Whole,
        _ => command.ReferenceOf(value) switch
        {
            { Symbol: { } symbol } when symbol.Is(EntityKinds.Variable) => symbol.Style?.Word("type") switch
            {
                null or "POINTER" => null,
                "TEXT" => Text,
                "FLOAT" => Float,
                Large => Large,
                _ => Whole,
            },
            { Role: ReferenceRole.Read, Kinds: EntityKinds.Text } or { BuiltIn.Name: "RTC" or "RTA" } => Text,
            _ => null,
        },
    };
}
