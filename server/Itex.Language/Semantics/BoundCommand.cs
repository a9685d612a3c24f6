using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>A command with its place in the program and the form that its arguments chose.</summary>
public sealed class BoundCommand
{
    public required CommandSyntax Syntax
    {
        get;
        init
        {
            field = value;
            Definition = value.Definition;
        }
    }

    public required SourceDocument Document { get; init; }

    /// <summary>The command whose body or inline block holds it; for a file's top level, the INC that reads the file.</summary>
    public required BoundCommand? Parent { get; init; }

    /// <summary>Its index in <see cref="SemanticModel.Commands"/>, which is reading order.</summary>
    public required int Order { get; init; }

    /// <summary>Start-up reaches it in reading order: it is in no function, handler or page's LOOP.</summary>
    public required bool RunsAtStartUp { get; init; }

    /// <summary>It is inside a branch of IF, counting from the nearest function or handler.</summary>
    public required bool IsConditional { get; init; }

    /// <summary>The PAGE whose body holds it, at any depth.</summary>
    public required BoundCommand? Page { get; init; }

    public CommandDefinition? Definition { get; private init; }

    /// <summary>
    /// The nearest form even where none fits; null for an unknown command. For CALC it is the method's own, if that has any.
    /// </summary>
    public CommandForm? Form { get; private set; }

    /// <summary>For CALC, the method that its last argument names.</summary>
    public CalcMethod? Method { get; internal set; }

    /// <summary>The form takes this many arguments.</summary>
    public bool FormFits { get; private set; }

    /// <summary>It has a syntax error or fits no form, so its arguments may not be in their slots.</summary>
    public bool IsUncertain { get; private set; } = true;

    /// <summary>The name that it defines.</summary>
    public Reference? Declaration { get; internal set; }

    /// <summary>For STYLE, the style that it defines. For a command that creates something, the style given, if the text says.</summary>
    public ResolvedStyle? Style { get; internal set; }

    /// <summary>For STYLE and SETUP, the parameters that its body may set, if the text says.</summary>
    public ParameterTable? Table { get; internal set; }

    public ImmutableArray<BoundSetting> Settings { get; internal set; } = [];

    /// <summary>The names in its own arguments and settings, in text order. Those in its blocks belong to the commands there.</summary>
    public ImmutableArray<Reference> References { get; internal set; } = [];

    /// <summary>The order just after the last command inside it, so those inside are the orders between.</summary>
    public int EndOrder { get; internal set; }

    /// <summary>It is a LOAD into a component's style, or into a parameter that names something, such as <c>font</c>.</summary>
    public bool LoadsName => Is("LOAD") && Syntax.Arguments is [MemberAccessSyntax { Members: [NameSyntax member] } access, _, ..]
        && (access.IsStyleMember || Catalogue.StyleTypes.Any(type => type.Parameters.Find(member.Name)?.Shape == ParameterShape.Name));

    public bool Is(string command) => Definition?.Name == command;

    /// <summary>Whether it is that command in that form, such as <c>TEXT</c>, <c>update</c>.</summary>
    public bool Is(string command, string form) => Is(command) && Form?.Name == form;

    public Slot? SlotAt(int index) => Form?.SlotAt(index, Syntax.Arguments.Length);

    /// <summary>The first argument in the slot of that name, such as <c>style</c> or <c>x</c>.</summary>
    public ExpressionSyntax? Argument(string slot)
    {
        for (var i = 0; i < Syntax.Arguments.Length; i++)
        {
            if (SlotAt(i)?.Name == slot)
            {
                return Syntax.Arguments[i];
            }
        }

        return null;
    }

    /// <summary>What a name in its arguments or settings refers to. For a dotted name, what stands before the first dot.</summary>
    public Reference? ReferenceOf(ExpressionSyntax? syntax) =>
        (syntax is MemberAccessSyntax access ? access.Target : syntax) is NameSyntax name
            && ReferenceAt(name.Span.Start) is { } found
            && found.Syntax == name
            ? found
            : null;

    /// <summary>The name of its own that a cursor is in or beside.</summary>
    public Reference? ReferenceAt(int position)
    {
        var (low, high) = (0, References.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = References[middle].Span.Start <= position ? (middle + 1, high) : (low, middle);
        }

        return low > 0 && position <= References[low - 1].Span.End ? References[low - 1] : null;
    }

    public override string ToString() => Document.Syntax.TextOf(Syntax);

    internal void SetForm(CommandForm? form)
    {
        Form = form;
        FormFits = form?.Accepts(Syntax.Arguments.Length) == true;
        IsUncertain = Syntax.HasErrors || !FormFits;
    }
}

/// <summary>A line of a STYLE or SETUP.</summary>
/// <param name="Parameter">Null where the table lacks it, or the table is unknown.</param>
public sealed record BoundSetting(SettingSyntax Syntax, BoundCommand Owner, ParameterDefinition? Parameter)
{
    /// <summary>The value is the name of a variable, so the text does not say what it is.</summary>
    public bool IsVariable { get; internal set; }
}

/// <summary>A quoted path in INC, LIB, IMG, LOAD or a style.</summary>
public sealed record FileReference(BoundCommand Command, StringSyntax Syntax, CardPath Path, Projects.FileResolution Resolution)
{
    public SourceDocument Document => Command.Document;
}
