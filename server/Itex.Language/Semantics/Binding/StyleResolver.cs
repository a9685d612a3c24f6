using System.Collections.Concurrent;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics.Binding;

/// <summary>Follows each style's chain of bases to its type, and gathers its values.</summary>
internal sealed class StyleResolver(SymbolTable table)
{
    private readonly Dictionary<Symbol, BoundCommand> firstDefinitions = [];
    private readonly ConcurrentDictionary<BuiltIn, ResolvedStyle> builtIns = new();

    // Which of several definitions holds at a place is known only as the program runs, so none is assumed.
    private readonly HashSet<Symbol> redefined = [];

    /// <summary>A setting's value as written, without any quotes; null where the text does not say.</summary>
    public static string? TextOf(BoundSetting setting) =>
        setting.Syntax.HasErrors || setting.IsVariable ? null : setting.Syntax.Value switch
        {
            NameSyntax name => name.Name,
            StringSyntax text => text.Value,
            NumberSyntax number => setting.Owner.Document.Syntax.TextOf(number),
            _ => null,
        };

    public static ImmutableArray<BoundSetting> BindSettings(BoundCommand command)
    {
        var lines = command.Syntax.Body?.Statements ?? [];
        var settings = ImmutableArray.CreateBuilder<BoundSetting>(lines.Length);
        foreach (var line in lines)
        {
            if (line is SettingSyntax setting)
            {
                settings.Add(new(setting, command, command.Table?.Parameters.Find(setting.Name)));
            }
        }

        return settings.DrainToImmutable();
    }

    /// <summary>A keyword wins over a variable of the same name.</summary>
    public static bool IsKeyword(ParameterDefinition? parameter, string word) => parameter?.IsKeyword(word) == true;

    public ResolvedStyle? Of(Symbol? symbol, BuiltIn? builtIn)
    {
        if (symbol is not null)
        {
            return !redefined.Contains(symbol) && firstDefinitions.TryGetValue(symbol, out var definition) ? definition.Style : null;
        }

        return builtIn is not null && (builtIn.Kinds & EntityKinds.Style) != 0 ? builtIns.GetOrAdd(builtIn, FromBuiltIn) : null;
    }

    public void ResolveAll(List<BoundCommand> styles, IReadOnlySet<string> variables)
    {
        foreach (var style in styles)
        {
            if (style.Declaration?.Symbol is { } symbol && firstDefinitions.TryAdd(symbol, style))
            {
                symbol.Kinds = EntityKinds.None;
            }
            else if (style.Declaration?.Symbol is { } again)
            {
                redefined.Add(again);
            }
        }

        var chain = new List<BoundCommand>();
        var seen = new HashSet<BoundCommand>();
        foreach (var style in styles)
        {
            // A loop, not recursion: a chain can be as long as the project.
            var next = style;
            for (chain.Clear(); next is { Style: null } && seen.Add(next); next = BaseCommandOf(next))
            {
                chain.Add(next);
            }

            var cycleStart = next is { Style: null } ? chain.IndexOf(next) : chain.Count;
            for (var i = chain.Count - 1; i >= 0; i--)
            {
                Resolve(chain[i], i >= cycleStart, variables);
            }
        }
    }

    private static ResolvedStyle FromBuiltIn(BuiltIn builtIn)
    {
        var type = Catalogue.StyleTypes.First(type => (type.Kind & builtIn.Kinds) != 0);
        var style = new ResolvedStyle(builtIn.Name, type, null, null);
        foreach (var (name, value) in builtIn.Settings)
        {
            style.Set(type.Parameters.Find(name)!, value, null);
        }

        return style;
    }

    // A style may be named like a type, as in STYLE(text, Text); the type is then meant.
    private BoundCommand? BaseCommandOf(BoundCommand style) =>
        style.Argument("base") is NameSyntax name && table.Find(name.Name) is { } symbol && !redefined.Contains(symbol)
        && !(Catalogue.StyleTypes.Find(name.Name) is not null && firstDefinitions[symbol].Order >= style.Order)
            ? firstDefinitions[symbol]
            : null;

    private void Resolve(BoundCommand command, bool isInCycle, IReadOnlySet<string> variables)
    {
        var baseName = (command.Argument("base") as NameSyntax)?.Name ?? "";
        var baseCommand = BaseCommandOf(command);
        var type = baseCommand is null ? Catalogue.StyleTypes.Find(baseName) : null;
        var inherited = isInCycle || type is not null ? null : baseCommand?.Style ?? Of(null, Catalogue.FindBuiltIn(baseName));
        command.Table = type ?? inherited?.Type;
        command.Settings = BindSettings(command);
        command.Style = new(command.Declaration?.Name ?? "", command.Table, inherited, command) { IsInCycle = isInCycle };
        foreach (var setting in command.Settings)
        {
            setting.IsVariable = IsVariable(setting, variables.Contains);
            if (setting.Parameter is { } parameter)
            {
                command.Style.Set(parameter, TextOf(setting), setting);
            }
        }

        command.Declaration?.Symbol?.Kinds |= command.Table?.Kind ?? EntityKinds.Style;
    }

    public static bool IsVariable(BoundSetting setting, Func<string, bool> isVariable) => setting.Syntax.Value switch
    {
        NameSyntax name => !IsKeyword(setting.Parameter, name.Name) && isVariable(name.Name),
        var value => value is MemberAccessSyntax or FormattedSyntax or SignedSyntax,
    };
}
