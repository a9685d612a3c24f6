using System.Runtime.InteropServices;
using Itex.Language.Catalogues;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Semantics.Binding;

/// <summary>
/// Ties each name and path in the arguments to what it means. <c>ReferenceBinder.Settings.cs</c> does the same for settings.
/// </summary>
internal sealed partial class ReferenceBinder(Project project, SymbolTable table, Unknowns unknowns)
{
    private readonly List<Reference> references = [];
    private BoundCommand command = null!;
    private Slot? slot;

    public List<FileReference> Files { get; } = [];

    public HashSet<string> ProbedNames { get; } = [];

    public void BindAll(List<BoundCommand> commands)
    {
        foreach (var next in commands)
        {
            command = next;
            ReadAhead.After(command);
            references.Clear();
            for (var i = 0; i < command.Syntax.Arguments.Length; i++)
            {
                slot = command.SlotAt(i);
                BindArgument(command.Syntax.Arguments[i]);
            }

            slot = null;
            BindLoadedNames();
            BindSettings();
            command.References = ImmutableArray.Create(CollectionsMarshal.AsSpan(references));
        }
    }

    private void BindArgument(ExpressionSyntax argument)
    {
        switch (slot?.Shape, argument)
        {
            case (ArgumentShape.StyleBase, NameSyntax name)
                when command.Style?.Base is null && Catalogue.StyleTypes.Find(name.Name) is not null:
                break;

            // FILE makes its file, so that is not one that the project must have.
            case (ArgumentShape.Path, StringSyntax path) when !command.Is("FILE"):
                AddFile(path);
                break;
            case (ArgumentShape.NewName or ArgumentShape.Target, _):
                Bind(argument, ReferenceRole.Write, slot.Kinds);
                break;
            case (ArgumentShape.Handler, _):
                Bind(argument, ReferenceRole.Call, slot.Kinds);
                break;
            case (null or ArgumentShape.Any or ArgumentShape.Probe, _):
                Bind(argument, ReferenceRole.Mention, EntityKinds.Entity);
                break;
            default:
                Bind(argument, ReferenceRole.Read, slot.Kinds == EntityKinds.None ? EntityKinds.Variable : slot.Kinds);
                break;
        }
    }

    private void Bind(ExpressionSyntax? syntax, ReferenceRole role, EntityKinds expected)
    {
        switch (syntax)
        {
            case NameSyntax name when command.Declaration?.Syntax == name:
                references.Add(command.Declaration);
                break;
            case NameSyntax name:
                var isStored = role == ReferenceRole.Read && command.Is("LOAD", "store");
                Add(name.Name, name.Span, name, role, expected, lookFor: isStored ? ReusedNames.Stored : null);
                break;
            case MemberAccessSyntax access:
                BindMembers(access, role, expected);
                break;
            case WrapperSyntax wrapper:
                Bind(wrapper.Value, role, expected);
                break;
            case BinarySyntax binary:
                Bind(binary.Left, role, expected);
                Bind(binary.Right, role, expected);
                break;
            case ConditionalSyntax conditional:
                var branch = role == ReferenceRole.Mention ? role : ReferenceRole.Call;
                Bind(conditional.Test, role, expected);
                Bind(conditional.Then, branch, EntityKinds.Function);
                Bind(conditional.Else, branch, EntityKinds.Function);
                break;
            case AimSyntax aim:
                BindAim(aim);
                break;
        }
    }

    private void BindMembers(MemberAccessSyntax access, ReferenceRole role, EntityKinds expected)
    {
        var target = Add(access.Target.Name, access.Target.Span, access.Target, role, expected, lookFor: ReusedNames.BeforeDot(access));
        if (target.BuiltIn is not null || target.Symbol?.Is(EntityKinds.Variable) == false)
        {
            return;
        }

        // After a pointer or an unknown name, a word may as well be a parameter as an index.
        var indexes = role == ReferenceRole.Mention ? 0 : target.Symbol?.Dimensions.Length ?? 0;
        for (var i = 0; i < access.Members.Length; i++)
        {
            if (access.Members[i] is NameSyntax name && (i < indexes || table.Find(name.Name)?.Is(EntityKinds.Variable) == true))
            {
                Add(name.Name, name.Span, name, i < indexes ? ReferenceRole.Index : ReferenceRole.Mention, EntityKinds.Value);
            }
        }
    }

    private void BindAim(AimSyntax aim)
    {
        var first = references.Count;
        Bind(aim.Pointer, ReferenceRole.Aim, EntityKinds.Variable);
        var pointer = references[first].Symbol;
        var isWhole = !command.Is("LOAD") || command.Syntax.Arguments.Length == 1;
        if (aim.Target is StringSyntax text && (isWhole || text.Raw.Contains('.')) && text.Escapes.IsEmpty)
        {
            var name = text.Raw.Split('.')[0];
            if (AddInString(text, 0, name, ReferenceRole.PointerTarget, EntityKinds.Entity) is { } target && pointer is not null)
            {
                (pointer.TargetList ??= []).Add(target);
            }

            return;
        }

        Bind(aim.Target, ReferenceRole.Read, EntityKinds.Entity | EntityKinds.Value);
        unknowns.AddBuiltName(aim.Target is StringSyntax start ? start.Value : "");
        pointer?.HasUnknownTargets = true;
    }

    private Reference? AddInString(StringSyntax text, int offset, string part, ReferenceRole role, EntityKinds expected)
    {
        var name = part.Trim();
        var start = text.ContentSpan.Start + offset + (part.Length - part.AsSpan().TrimStart().Length);
        return name.Length == 0 ? null : Add(name, new(start, name.Length), text, role, expected);
    }

    private Reference Add(
        string name, TextSpan span, ExpressionSyntax syntax, ReferenceRole role, EntityKinds expected, EntityKinds? lookFor = null)
    {
        var (symbol, builtIn) = table.Resolve(name, lookFor ?? expected);
        var reference = new Reference
        {
            Name = name,
            Span = span,
            Syntax = syntax,
            Command = command,
            Role = role,
            Expected = expected,
            Slot = slot,
            Symbol = symbol,
            BuiltIn = builtIn,
        };
        references.Add(reference);
        if (slot?.Shape == ArgumentShape.Probe)
        {
            ProbedNames.Add(name);
        }

        if (symbol is not null)
        {
            (symbol.UseList ??= new(2)).Add(reference);
        }

        return reference;
    }

    private void AddFile(StringSyntax syntax)
    {
        var path = CardPath.Parse(syntax);
        Files.Add(new(command, syntax, path, project.Resolve(path)));
    }
}
