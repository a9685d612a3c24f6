using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Debugging;

/// <summary>What the test of an IF may be: a name, a literal or a condition. Reading it never changes the run.</summary>
internal sealed class Formula
{
    private readonly ExpressionSyntax syntax;
    private Machine? boundTo;
    private Operand? operand;

    private Formula(string text, ExpressionSyntax syntax)
    {
        Text = text;
        this.syntax = syntax;
    }

    public string Text { get; }

    /// <summary>The names in it, but for those after a dot, which may be parameters.</summary>
    public IEnumerable<string> Names =>
        from name in syntax.DescendantsAndSelf().OfType<NameSyntax>()
        where name.Parent is not MemberAccessSyntax access || access.Target == name
        select name.Name;

    /// <exception cref="SimulatorException">The text is no formula.</exception>
    public static Formula Parse(string text)
    {
        text = text.Trim();
        var tree = SyntaxTree.Parse($"IF({text}?x);");
        var isWhole = tree.Errors.All(error => error.IsWarning);
        if (isWhole && tree.Root.Statements is [CommandSyntax { Arguments: [ConditionalSyntax { Then: NameSyntax, Else: null } branches] }]
            && !branches.Test.DescendantsAndSelf().Any(node => node is MissingSyntax or BlockSyntax))
        {
            return new(text, branches.Test);
        }

        throw new SimulatorException(
            $"{Wording.Quote(text)} is not a name, a value or a condition. Write it as the test of an IF, such as count > 3 or samples.i = 0.");
    }

    /// <summary>Call it inside <see cref="Simulator.Inspect"/>.</summary>
    public Operand OperandIn(Machine machine)
    {
        RefuseUnusedPorts(machine);
        if (boundTo != machine)
        {
            operand = Operand.Of(syntax, Operand.AnyValue | EntityKinds.Setup, machine.Operands with { OnlyLooks = true, Observer = null });
            boundTo = machine;
        }

        return operand!;
    }

    public bool HoldsIn(Simulator simulator) => simulator.Inspect(machine => Conditions.Holds(OperandIn(machine)));

    // A port is made when it is first named, and the order in which ports are made decides whose bytes come first.
    private void RefuseUnusedPorts(Machine machine)
    {
        foreach (var name in Names.Where(name => machine.Names.Own(name) is null))
        {
            var builtIn = Catalogue.FindBuiltIn(name);
            var isPort = builtIn is not null && builtIn.Kinds.HasFlag(EntityKinds.Port);
            if (isPort && !machine.BuiltIns.Ports.Exists(port => port.Name == builtIn!.Name))
            {
                throw new SimulatorException($"The program has not used {builtIn!.Name} so far.");
            }
        }
    }
}
