using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Semantics;

public enum ReferenceRole
{
    Declaration,
    Read,
    Write,

    /// <summary>A handler, a branch of IF or an argument of RUN.</summary>
    Call,

    /// <summary>The pointer in <c>LOAD(p&gt;…)</c>.</summary>
    Aim,

    /// <summary>The name inside <c>&gt;"name"</c>.</summary>
    PointerTarget,

    /// <summary>A variable after an array's dot.</summary>
    Index,

    /// <summary>A word where it need not name anything: in EXISTS, FILE or an unknown command.</summary>
    Mention,
}

/// <summary>One place where a name stands. With neither symbol nor built-in, the name is undefined.</summary>
public sealed class Reference
{
    public required string Name { get; init; }

    /// <summary>Just the name, also inside a string.</summary>
    public required TextSpan Span { get; init; }

    /// <summary>A <see cref="NameSyntax"/>, or the <see cref="StringSyntax"/> that holds the name.</summary>
    public required ExpressionSyntax Syntax { get; init; }

    /// <summary>The innermost command; for a setting's value, the STYLE or SETUP.</summary>
    public required BoundCommand Command { get; init; }

    public required ReferenceRole Role { get; init; }

    /// <summary>The kinds that this place takes. A variable or pointer may stand in for any of them.</summary>
    public required EntityKinds Expected { get; init; }

    /// <summary>The argument's slot; null in a setting and where the form is unknown.</summary>
    public Slot? Slot { get; init; }

    public Symbol? Symbol { get; internal set; }

    /// <summary>Set in place of <see cref="Symbol"/> where the built-in name is meant.</summary>
    public BuiltIn? BuiltIn { get; init; }

    public SourceDocument Document => Command.Document;

    /// <summary>What the name is; none if it is undefined.</summary>
    public EntityKinds Kinds => Symbol?.Kinds ?? BuiltIn?.Kinds ?? EntityKinds.None;

    /// <summary>It stands before a dot, so its own kind need not be the one expected.</summary>
    public bool HasMembers => Syntax.Parent is MemberAccessSyntax access && access.Target == Syntax;

    /// <summary>Its command or setting has an error already, so it may not be in the place that the author meant.</summary>
    public bool IsUncertain =>
        Syntax.FirstAncestorOrSelf<StatementSyntax>() is SettingSyntax setting ? setting.HasErrors : Command.IsUncertain;

    public override string ToString() => Name;
}
