using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Highlighting;

/// <summary>Colours each name by the kind of entity that it stands for.</summary>
internal static class NameTokens
{
    private static readonly (EntityKinds Kinds, TokenType Type)[] Types =
    [
        (EntityKinds.Page, TokenType.Class),
        (EntityKinds.Component, TokenType.Property),
        (EntityKinds.Variable | EntityKinds.Register, TokenType.Variable),
        (EntityKinds.Function, TokenType.Function),
        (EntityKinds.Loop, TokenType.Namespace),
        (EntityKinds.Struct, TokenType.Struct),
        (EntityKinds.Style, TokenType.Type),
        (EntityKinds.Library, TokenType.Macro),
        (EntityKinds.Port | EntityKinds.Setup | EntityKinds.Storage, TokenType.Interface),
        (EntityKinds.Interrupt | EntityKinds.InterruptSource, TokenType.Event),
    ];

    /// <summary>In order. An undefined name has none; in a shared file, the first project that defines a name says what it is.</summary>
    public static List<SemanticToken> In(Caret caret, TextSpan range)
    {
        var tokens = new List<SemanticToken>();
        foreach (var command in caret.Projects.SelectMany(project => project.Model.Commands))
        {
            if (command.Document.Path == caret.Document.Path && command.Syntax.Span.IntersectsWith(range))
            {
                foreach (var name in command.References)
                {
                    if (name.Kinds != EntityKinds.None)
                    {
                        tokens.Add(new(name.Span, TypeOf(name), ModifiersOf(name)));
                    }
                }
            }
        }

        return [.. (caret.Projects.Count > 1 ? tokens.DistinctBy(token => token.Span.Start) : tokens).OrderBy(token => token.Span.Start)];
    }

    private static TokenType TypeOf(Reference name)
    {
        // The place decides for a name that is several things, such as TOUCH.
        var wanted = name.Kinds & (name.HasMembers ? EntityKinds.Setup : name.Expected);
        foreach (var (kinds, type) in Types)
        {
            if ((kinds & (wanted == EntityKinds.None ? name.Kinds : wanted)) != 0)
            {
                return type;
            }
        }

        return TokenType.EnumMember;
    }

    private static TokenModifiers ModifiersOf(Reference name) =>
        (name.Role == ReferenceRole.Declaration ? TokenModifiers.Declaration : 0)
        | (name.Role is ReferenceRole.Write or ReferenceRole.Aim ? TokenModifiers.Modification : 0)
        | (name.BuiltIn is { IsReadOnly: true } ? TokenModifiers.Readonly : 0)
        | (name.BuiltIn is not null ? TokenModifiers.DefaultLibrary : 0);
}
