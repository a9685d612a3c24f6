using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Analysis;

internal enum ParameterPlace
{
    /// <summary>A line of a STYLE or SETUP.</summary>
    Setting,

    /// <summary>After the question mark of a path.</summary>
    Option,

    /// <summary>After a dot, as in <c>LOAD(RS2.baud, 9600)</c>.</summary>
    Member,
}

/// <summary>A parameter where it is named, with its value if the text gives that. One check so serves all three places.</summary>
internal sealed record ParameterUse(BoundCommand Command, ParameterPlace Place, ParameterTable Table, string Name, TextSpan NameSpan)
{
    public ParameterDefinition? Parameter { get; } = Table.Parameters.Find(Name);

    public SourceDocument Document => Command.Document;

    /// <summary>The value as written, without any quotes; null where the text does not say.</summary>
    public string? Text { get; private init; }

    public TextSpan Span { get; private init; }

    public NumberSyntax? Number { get; private init; }

    /// <summary>The value is an unquoted word, which a variable could also be.</summary>
    public bool IsWord { get; private init; }

    public bool IsWritten { get; private init; } = true;

    public Choice? Choice => Text is null ? null : Parameter?.Choices.Find(Text);

    public static ParameterUse? Of(BoundSetting setting) => setting is { Owner.Table: { } table, Syntax: { HasErrors: false } syntax }
        ? new ParameterUse(setting.Owner, ParameterPlace.Setting, table, syntax.Name, syntax.NameToken.Span)
            .WithValue(setting.IsVariable || syntax.Values.Length > 1 ? null : syntax.Value)
        : null;

    public static ParameterUse? Of(Reference owner, SemanticModel model)
    {
        if (owner.Role == ReferenceRole.Mention || owner.Command.IsUncertain
            || owner.Syntax.Parent is not MemberAccessSyntax { Members: [NameSyntax member] } access
            || model.MembersOf(owner) is not { } table)
        {
            return null;
        }

        var command = owner.Command;
        var value = command.Is("LOAD") && command.Syntax.Arguments is [var target, NumberSyntax or StringSyntax] && target == access
            ? command.Syntax.Arguments[1]
            : null;
        return new ParameterUse(command, ParameterPlace.Member, table, member.Name, member.Span)
        {
            IsWritten = owner.Role == ReferenceRole.Write
        }.WithValue(value);
    }

    public static ParameterUse? Of(FileReference file, PathOption option) =>
        file.Command.IsUncertain || file.Path.Drive == Drive.External || file.Command.Is("LOAD") || option.Name.Length == 0
            ? null
            : new(file.Command, ParameterPlace.Option, Catalogue.LibraryOptions, option.Name, option.NameSpan)
            {
                Text = option.Value ?? "",
                Span = string.IsNullOrEmpty(option.Value) ? option.NameSpan : option.ValueSpan,
                Number = NumberIn(option.Value ?? ""),
            };

    /// <summary>The number that a text spells, read by the one lexer.</summary>
    public static NumberSyntax? NumberIn(string text) =>
        text is [(>= '0' and <= '9') or '\\' or '-' or '+' or '.', ..]
        && SyntaxTree.Parse($"WAIT({text});") is { Errors: [], Root.Statements: [CommandSyntax { Arguments: [NumberSyntax number] }] }
            ? number
            : null;

    private ParameterUse WithValue(ExpressionSyntax? value) => value switch
    {
        NameSyntax word => this with { Text = word.Name, Span = word.Span, IsWord = true },
        NumberSyntax number => this with { Text = Document.Text.ToString(number.Span), Span = number.Span, Number = number },
        StringSyntax text => this with { Text = text.Raw, Span = text.ContentSpan, Number = NumberIn(text.Raw) },
        _ => this,
    };
}
