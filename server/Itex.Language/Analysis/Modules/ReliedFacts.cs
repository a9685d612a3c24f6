using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Modules;

/// <summary>Names the facts of the catalogue that a command relies on, in the form of <see cref="Question.Fact"/>.</summary>
internal static class ReliedFacts
{
    /// <summary>A float of single precision is good for about this many decimals.</summary>
    private const int SingleDecimals = 6;

    /// <summary>The facts that show in a command's shape, and not in a name that it uses.</summary>
    public static readonly IReadOnlyDictionary<string, Func<BoundCommand, bool>> Signs = new Dictionary<string, Func<BoundCommand, bool>>
    {
        ["behaviours/wrapping"] = command =>
            command.Method?.Name is "+" or "-" or "*" && TypeWritten(command) is "U8" or "S8" or "U16" or "S16",
        ["behaviours/truncation"] = StoresFractionInInteger,
        ["behaviours/textCut"] = StoresTooLongText,
        ["behaviours/defaultDecimals"] = command => FloatStyleOf(command) is { } style && style.Find("decimal") is null,
        ["behaviours/doublePrecision"] = command =>
            int.TryParse(FloatStyleOf(command)?.Word("decimal"), out var count) && count > SingleDecimals,
        ["behaviours/arrayFill"] = command => LoadsWholeArray(command) && command.Syntax.Arguments.Length > 2,
        ["behaviours/arrayFillAll"] = command => LoadsWholeArray(command) && command.Syntax.Arguments is [_, NumberSyntax],
        ["behaviours/variableIndex"] = command => command.References.Any(HasVariableIndex),
        ["behaviours/andBeforeOr"] = command => command.Is("IF") && HasOperator(command.Syntax, "AND") && HasOperator(command.Syntax, "OR"),
        ["behaviours/runByName"] = command => command.References.Any(
            reference => reference is { Role: ReferenceRole.Call, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } }),
        ["behaviours/timersDuringWait"] = command => command.Is("WAIT"),
        ["behaviours/namesInFunctions"] = command => !command.RunsAtStartUp && command.References.Any(IsVariableDefinedLater),
        ["built-ins/C"] = command =>
            VariableWritten(command)?.Style is { Command: null } style && Catalogue.FindBuiltIn(style.Name)?.IsReadOnly == true,
        ["calc/ASIN/ratio"] = command => command.Method?.Name == "ASIN" && command.Form?.Name == "ratio",
        ["commands/SHOW/show"] = command => command.Is("SHOW") && command.Syntax.Arguments.Length > 1,
        ["commands/HIDE/hide"] = command => command.Is("HIDE") && command.Syntax.Arguments.Length > 1,
        ["commands/DEL/delete"] = command => command.Is("DEL") && command.Syntax.Arguments.Length > 1,
        ["commands/EXIT"] = command => command.Is("EXIT"),
        ["escapes/nul"] = command => HasCharacter(command, '\0'),
        ["escapes/backslash"] = command => HasCharacter(command, '\\'),
        ["escapes/lineFeed"] = command => command.Is("TEXT") && HasCharacter(command, '\n'),
        ["escapes/carriageReturn"] = command => command.Is("TEXT") && HasCharacter(command, '\r'),
    };

    public static IEnumerable<string> Of(BoundCommand command)
    {
        if (command.IsUncertain)
        {
            return [];
        }

        string[] method = command.Method is null ? [] : [$"calc/{command.Method.Name}"];
        var builtIns = command.References.Where(reference => reference.BuiltIn is not null)
            .Select(reference => $"built-ins/{reference.BuiltIn!.Name}");
        var parameters = command.Settings.Where(setting => setting.Parameter is not null)
            .Select(setting => $"styles/{command.Table?.Name}/{setting.Parameter!.Name}");
        return [.. method, .. builtIns, .. parameters, .. Signs.Where(sign => sign.Value(command)).Select(sign => sign.Key)];
    }

    public static string? TypeWritten(BoundCommand command) => VariableWritten(command)?.Style?.Word("type");

    private static Symbol? VariableWritten(BoundCommand command) =>
        command.References is [{ Role: ReferenceRole.Write, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } variable }, ..]
            ? variable
            : null;

    private static ResolvedStyle? FloatStyleOf(BoundCommand command) =>
        command.Is("STYLE") && command.Style?.Word("type") == "FLOAT" ? command.Style : null;

    private static bool StoresFractionInInteger(BoundCommand command)
    {
        if (TypeWritten(command) is not (['U' or 'S', ..]))
        {
            return false;
        }

        var readsFloat = command.References.Skip(1).Any(reference => reference.Symbol?.Style?.Word("type") == "FLOAT");
        var hasFraction = command.Syntax.Arguments.Any(argument => argument is NumberSyntax { IsFloat: true });
        return command.Method?.Name == "/" || readsFloat || hasFraction;
    }

    private static bool StoresTooLongText(BoundCommand command)
    {
        if (!command.Is("LOAD") || TypeWritten(command) != "TEXT")
        {
            return false;
        }

        var quoted = command.Syntax.Arguments.OfType<StringSyntax>().Sum(text => text.Value.Length);
        return int.TryParse(VariableWritten(command)?.Style?.Word("length"), out var length) && quoted > length;
    }

    private static bool LoadsWholeArray(BoundCommand command) =>
        command.Is("LOAD") && VariableWritten(command) is { Dimensions.Length: > 0 } && !command.References[0].HasMembers;

    private static bool HasVariableIndex(Reference reference) =>
        reference is { HasMembers: true, Symbol.Dimensions.Length: > 0, Syntax.Parent: MemberAccessSyntax access }
        && access.Members.Any(member => member is NameSyntax);

    private static bool IsVariableDefinedLater(Reference reference) =>
        reference.Symbol is { Kinds: EntityKinds.Variable } variable && variable.Declaration.Command.Order > reference.Command.Order;

    private static bool HasCharacter(BoundCommand command, char character) =>
        command.Syntax.Arguments.OfType<StringSyntax>().Any(text => text.Value.Contains(character));

    // The commands of an inline block are looked at on their own.
    private static bool HasOperator(SyntaxNode node, string word) =>
        (node is BinarySyntax binary && binary.Operator.Equals(word, StringComparison.OrdinalIgnoreCase))
        || Enumerable.Range(0, node.ChildCount).Select(node.ChildAt).Any(child => child is not BlockSyntax && HasOperator(child, word));
}
