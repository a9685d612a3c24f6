using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>The ways in which a program can define or use names that its text does not show.</summary>
public sealed class Unknowns
{
    private readonly HashSet<string> uncheckedWords = [];
    private readonly HashSet<string> builtPrefixes = [];

    /// <summary>Part of the program could not be read.</summary>
    public bool IsIncomplete => IsBroken || IncludesUnseenFile;

    /// <summary>A mistake hides part of the program: an INC that is missing or broken, or a definition with no name yet.</summary>
    public bool IsBroken { get; internal set; }

    /// <summary>An INC may be right and still not be followed: its path is in a variable, or its file only on the module.</summary>
    public bool IncludesUnseenFile { get; internal set; }

    /// <summary>A text variable stands where a name is needed, as in <c>SHOW(text)</c>, so any text may be a name.</summary>
    public bool TakesNamesFromText { get; private set; }

    /// <summary>A RUN or handler may run the commands in a text variable.</summary>
    public bool RunsText { get; private set; }

    /// <summary>A port may run what it receives.</summary>
    public bool HasCommandPort { get; private set; }

    /// <summary>Something is created under the name that a pointer holds.</summary>
    public bool CreatesThroughPointer { get; internal set; }

    /// <summary>Any name might be defined or used by commands that are not in the text.</summary>
    public bool RunsUnseenCommands => RunsText || HasCommandPort;

    /// <summary>The word stands in text that is not checked (a broken or unknown command, a STRUCT), which may define or use it.</summary>
    public bool IsInUncheckedText(string name) => uncheckedWords.Contains(name);

    /// <summary>A pointer is aimed at a name that is joined at run time, and could be this one.</summary>
    public bool MayBeBuiltAtRunTime(string name)
    {
        var prefixes = builtPrefixes.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var length = 0; length <= name.Length && builtPrefixes.Count > 0; length++)
        {
            if (prefixes.Contains(name.AsSpan(0, length)))
            {
                return true;
            }
        }

        return false;
    }

    internal void AddBuiltName(string prefix) => builtPrefixes.Add(prefix);

    internal void AddUncheckedText(ReadOnlySpan<char> text)
    {
        for (int start = 0, end = 0; start < text.Length; start = ++end)
        {
            while (end < text.Length && Syntax.Parsing.Lexer.IsWordCharacter(text[end]))
            {
                end++;
            }

            uncheckedWords.GetAlternateLookup<ReadOnlySpan<char>>().Add(text[start..end]);
        }
    }

    internal void FindSources(List<BoundCommand> commands)
    {
        foreach (var command in commands)
        {
            ReadAhead.After(command);
            foreach (var reference in command.References)
            {
                RunsText |= reference is { Role: ReferenceRole.Call, Symbol: { } symbol } && MayHoldText(symbol);
                TakesNamesFromText |= StandsForName(reference);
                if (FileObjects.IsUnlistedStyle(reference))
                {
                    AddUncheckedText(reference.Name);
                }

                HasCommandPort |= reference is
                {
                    Role: ReferenceRole.Write,
                    BuiltIn: { } builtIn,
                    Syntax.Parent: MemberAccessSyntax { Members: [NameSyntax member] }
                }
                    && builtIn.Kinds.HasFlag(EntityKinds.Port)
                    && MaySetCommandMode(Catalogue.Setups.Find(builtIn.Name), member.Name, TextLoadedBy(command));
            }

            if (command.Is("SETUP"))
            {
                HasCommandPort |= command.Settings.Any(
                    setting => MaySetCommandMode(command.Table, setting.Syntax.Name, Binding.StyleResolver.TextOf(setting)));
            }
        }
    }

    private static bool StandsForName(Reference reference) =>
        reference is { Role: ReferenceRole.Read, Symbol: { Kinds: EntityKinds.Variable, IsPointer: false } variable }
        && ((reference.Expected & EntityKinds.Variable) == 0 || reference.Command.LoadsName)
        && variable.Style?.Word("type") == "TEXT";

    private static bool MayHoldText(Symbol symbol) => symbol.IsPointer
        ? symbol.Targets.Any(target => target.Symbol?.Is(EntityKinds.Variable) == true)
        : symbol.Is(EntityKinds.Variable) && !symbol.Is(EntityKinds.Function);

    private static string? TextLoadedBy(BoundCommand load) => load.Syntax.Arguments is [_, StringSyntax text] ? text.Value : null;

    /// <param name="value">Null where the text does not say.</param>
    private static bool MaySetCommandMode(ParameterTable? port, string parameter, string? value) => parameter.ToUpperInvariant() switch
    {
        "RXI" => value is null || value.TrimEnd().EndsWith("C", StringComparison.OrdinalIgnoreCase),
        "SET" => value is null || PortShorthand.MaySetCommandMode(port, value),
        _ => false,
    };
}
