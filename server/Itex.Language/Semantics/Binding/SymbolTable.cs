using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics.Binding;

/// <summary>Finds what each command defines, and chooses its form.</summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, Symbol> byName = [];

    // Those that a VAR aims are known before the pointers are declared, since a STYLE may have one in its name slot.
    private readonly HashSet<string> pointerNames = [];
    private readonly HashSet<string> textVariables = [];
    private readonly Unknowns unknowns;
    private readonly Func<string, EntityKinds> kindsOf;

    public SymbolTable(Unknowns unknowns)
    {
        this.unknowns = unknowns;

        // A text variable may hold a style's name, which tells DRAW(new, size, text) from an update.
        kindsOf = name => KindsOf(name) | (textVariables.Contains(name) ? EntityKinds.Style : EntityKinds.None);
        Styles = new(this);
    }

    public List<Symbol> Symbols { get; } = [];

    public StyleResolver Styles { get; }

    public Symbol? Find(string name) => byName.TryGetValue(name, out var symbol) ? symbol : null;

    public EntityKinds KindsOf(string name) => Find(name) switch
    {
        null => EntityKinds.None,
        { IsPointer: true } => EntityKinds.Entity,
        var symbol => symbol.Kinds,
    };

    /// <summary>A program may reuse a built-in name, so whichever of the two suits the place wins.</summary>
    public (Symbol? Symbol, BuiltIn? BuiltIn) Resolve(string name, EntityKinds expected)
    {
        var symbol = Find(name);
        if (symbol?.Is(expected) == true)
        {
            return (symbol, null);
        }

        var builtIn = Catalogue.FindBuiltIn(name);
        return builtIn is not null && (symbol is null || (builtIn.Kinds & expected) != 0) ? (null, builtIn) : (symbol, null);
    }

    /// <summary>
    /// What a command defines can depend on other names, wherever they stand: a pointer in the name slot defines its target,
    /// and DRAW with three arguments creates only if the last is a style. So styles come first, then pointers, then the rest.
    /// </summary>
    public void DeclareAll(List<BoundCommand> commands)
    {
        var definers = commands.FindAll(command => command.Definition?.Forms[0].Slots is [{ Shape: ArgumentShape.NewName }, ..]);
        var styles = definers.FindAll(command => command.Is("STYLE"));
        var variables = definers.FindAll(command => command.Is("VAR"));
        byName.EnsureCapacity(definers.Count);
        Symbols.EnsureCapacity(definers.Count);
        foreach (var variable in variables)
        {
            if (variable.Syntax.Arguments is [AimSyntax { Pointer: NameSyntax pointer }, ..])
            {
                pointerNames.Add(pointer.Name);
            }
        }

        styles.ForEach(Declare);
        Styles.ResolveAll(styles, variables.Select(NameOfVariable).OfType<string>().ToHashSet());
        foreach (var variable in variables)
        {
            if (DefinesPointer(variable))
            {
                Declare(variable, isPointer: true);
            }
        }

        foreach (var command in definers)
        {
            ReadAhead.After(command);
            if (command.Form is null && !MayUpdate(command))
            {
                Declare(command);
            }
        }

        foreach (var command in commands)
        {
            ReadAhead.After(command);
            if (command.Form is null)
            {
                Declare(command);
            }

            if (command.Declaration is { } declaration)
            {
                List(declaration);
            }
        }
    }

    private static string? NameOfVariable(BoundCommand variable) => variable.Syntax.Arguments switch
    {
        [NameSyntax name, ..] => name.Name,
        [AimSyntax { Pointer: NameSyntax name }, ..] => name.Name,
        _ => null,
    };

    private void List(Reference declaration)
    {
        var symbol = declaration.Symbol!;
        symbol.AddDeclaration(declaration);
        if (symbol.Declaration == declaration)
        {
            symbol.Order = Symbols.Count;
            Symbols.Add(symbol);
        }
    }

    private bool MayUpdate(BoundCommand command) => command.Definition!.Forms[^1] is { Name: "update" } update
        && command.Syntax.Arguments.Length <= update.Slots.Length
        && !(command.Syntax.Arguments is [.., NameSyntax last] && Find(last.Name)?.Is(EntityKinds.Style) == true);

    private bool DefinesPointer(BoundCommand command) => command.Syntax.Arguments switch
    {
        [AimSyntax, ..] => true,
        [_, _, NameSyntax style, ..] => StyleNamed(style, EntityKinds.DataStyle)?.Word("type") == "POINTER",
        _ => false,
    };

    private ResolvedStyle? StyleNamed(NameSyntax name, EntityKinds expected)
    {
        var (symbol, builtIn) = Resolve(name.Name, expected);
        return Styles.Of(symbol, builtIn) is { } style && (style.Type is null || (style.Type.Kind & expected) != 0) ? style : null;
    }

    private void Declare(BoundCommand command) => Declare(command, isPointer: false);

    private void Declare(BoundCommand command, bool isPointer)
    {
        command.Method = FormMatcher.MethodOf(command.Syntax);
        command.SetForm(FormMatcher.Match(command.Syntax, kindsOf));
        unknowns.IsBroken |= command.Syntax.Arguments.IsEmpty && command.Definition?.Name is "INC" or "FUNC" or "PAGE" or "STYLE";
        if (command.Syntax.Arguments.IsEmpty || command.SlotAt(0) is not { Shape: ArgumentShape.NewName or ArgumentShape.NewPointer } slot)
        {
            return;
        }

        for (var i = 1; i < command.Syntax.Arguments.Length; i++)
        {
            if (command.SlotAt(i) is { Name: "style" } style && command.Syntax.Arguments[i] is NameSyntax styleName)
            {
                command.Style = StyleNamed(styleName, style.Kinds);
            }
        }

        switch (command.Syntax.Arguments[0] is AimSyntax aim ? aim.Pointer : command.Syntax.Arguments[0])
        {
            case NameSyntax name when isPointer || !pointerNames.Contains(name.Name):
                Define(command, name, slot, isPointer);
                break;
            case NameSyntax or MemberAccessSyntax:
                unknowns.CreatesThroughPointer = true;
                break;
            case StringSyntax quoted:
                unknowns.AddUncheckedText(quoted.Raw);
                break;
            case MissingSyntax:
                unknowns.IsBroken |= command.Syntax.Arguments.Length > 1 || command.Syntax.Body is not null;
                break;
        }
    }

    private void Define(BoundCommand command, NameSyntax name, Slot slot, bool isPointer)
    {
        if (!byName.TryGetValue(name.Name, out var symbol))
        {
            byName.Add(name.Name, symbol = new(name.Name));
        }

        var kinds = command.Is("LIB") ? LibraryKindOf(command) : slot.Kinds;
        symbol.Kinds |= kinds;
        if (isPointer)
        {
            symbol.IsPointer = true;
            pointerNames.Add(name.Name);
        }

        if (command.Is("VAR") && command.Style?.Word("type") == "TEXT")
        {
            textVariables.Add(name.Name);
        }

        if (command.Is("VAR") && symbol.Dimensions.IsEmpty && command.Argument("size0") is not null)
        {
            var sizes = command.Syntax.Arguments.SkipWhile((_, i) => command.SlotAt(i)?.Name != "size0");
            symbol.Dimensions = [.. sizes.Select(size => size is NumberSyntax number ? (int?)number.Value : null)];
        }

        command.Declaration = new()
        {
            Name = name.Name,
            Span = name.Span,
            Syntax = name,
            Command = command,
            Role = ReferenceRole.Declaration,
            Expected = kinds,
            Slot = slot,
            Symbol = symbol,
        };
    }

    private static EntityKinds LibraryKindOf(BoundCommand command)
    {
        var name = command.Argument("file") is StringSyntax file ? CardPath.Parse(file).Name : "";
        return Catalogue.FindFileType(name)?.Use switch
        {
            FileUse.Image => EntityKinds.LibraryImage,
            FileUse.Font => EntityKinds.LibraryFont,
            FileUse.Sound => EntityKinds.LibrarySound,
            _ => EntityKinds.Library,
        };
    }
}
