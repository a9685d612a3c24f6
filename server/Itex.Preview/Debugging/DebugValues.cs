using System.Text.RegularExpressions;
using Itex.Language.Text;
using Itex.Preview.Presenting;
using Itex.Preview.Running;
using Itex.Runtime.Debugging;
using Itex.Runtime.Scenarios;

namespace Itex.Preview.Debugging;

/// <summary>Shows and changes what the debugged program holds. Each change is an input on its timeline.</summary>
internal sealed partial class DebugValues(ProgramDebugger program, Action<DebugEvent> send)
{
    private const int VariablesScope = 1;
    private const int ComponentsScope = 2;
    private const int HardwareScope = 3;
    private const int FirstPathReference = 4;

    /// <summary>For a client that does not ask in pages.</summary>
    private const int MostChildren = 10_000;

    private readonly List<string> paths = [];
    private readonly Dictionary<string, int> references = [];

    private Inspector Inspector => new(program.Simulator);

    public ImmutableArray<DebugScope> Scopes() =>
    [
        new("Variables", VariablesScope),
        new(Inspector.PageName() is { } page ? $"Components of {page}" : "Components", ComponentsScope),
        new("Hardware", HardwareScope),
    ];

    public ImmutableArray<DebugVariable> ChildrenOf(int reference, int start, int? count) =>
        [.. Inspect(reference, Math.Max(start, 0), count is > 0 ? count.Value : int.MaxValue).Select(Listed)];

    public DebugVariable Evaluate(string expression)
    {
        var value = Inspector.Evaluate(expression);
        return Listed(value) with { Value = value.Printed };
    }

    public DebugVariable RunInConsole(string text)
    {
        text = text.Trim();
        if (!Commands().IsMatch(text))
        {
            return Evaluate(text);
        }

        Run(text.EndsWith(';') || text.EndsWith('}') ? text : $"{text};");
        return new(text, "");
    }

    public DebugVariable Set(int? parent, string name, string text)
    {
        var value = Find(parent, name);
        if (value is not { IsWritable: true, Path: { } path })
        {
            var advice = value.Elements is null ? "" : " Set one of its elements.";
            throw new DebugException($"{Wording.Quote(name)} cannot be set.{advice}");
        }

        var typed = text.Trim();
        if (value.IsPointer)
        {
            Run($"LOAD({path} > \"{TargetIn(typed)}\");");
        }
        else
        {
            var unquoted = typed is ['"', .. var inner, '"'] ? inner : text;
            program.Take(UserInputs.StepOf(new("set", Name: path, Text: unquoted), program.Simulator));
        }

        if (program.Stop is not null && Inspector.IsQueuedInput(path))
        {
            send(new OutputEvent(OutputKind.Message, $"{path} gets its new value once the program has finished its present work.\n"));
        }

        return Listed(Inspector.Evaluate(path) with { Name = name });
    }

    public DataTarget DataTargetOf(int? parent, string name) => Find(parent, name).Variable is { } part
        ? new(part.ToString(), part.ToString())
        : new(DataId: null, $"{Wording.Quote(name)} is not a variable. Only a write to a variable can stop the program.");

    [GeneratedRegex(@"^[A-Za-z]+\s*\(|;$")]
    private static partial Regex Commands();

    // The list shows a pointer as "> target: value", and an editor offers that text for editing.
    [GeneratedRegex("""^>?\s*"?([A-Za-z0-9_.]+)"?(:.*)?$""")]
    private static partial Regex PointerTarget();

    private static string TargetIn(string text) => PointerTarget().Match(text) is { Success: true } match
        ? match.Groups[1].Value
        : throw new DebugException($"{Wording.Quote(text)} is not a name. Give a pointer the name of its new target.");

    private void Run(string commands)
    {
        program.Take(new CommandStep(commands));
        send(new ValuesChangedEvent());
        if (program.Simulator.CommandProblem is { } problem)
        {
            throw new DebugException(problem);
        }
    }

    private InspectedValue Find(int? parent, string name)
    {
        if (parent is not { } reference)
        {
            return Inspector.Evaluate(name);
        }

        var isElement = reference >= FirstPathReference && name.Length > 0 && name.All(char.IsAsciiDigit);
        return isElement
            ? Inspector.Evaluate($"{PathOf(reference)}.{name}")
            : Inspect(reference, 0, int.MaxValue).FirstOrDefault(child => child.Name == name)
                ?? throw new DebugException($"There is no {Wording.Quote(name)} in this list.");
    }

    private IEnumerable<InspectedValue> Inspect(int reference, int start, int count) => reference switch
    {
        VariablesScope => Inspector.Variables().Skip(start).Take(count),
        ComponentsScope => Inspector.Components().Skip(start).Take(count),
        HardwareScope => Inspector.Hardware().Skip(start).Take(count),
        _ => Inspector.ChildrenOf(PathOf(reference), start, Math.Min(count, MostChildren)),
    };

    private string PathOf(int reference) => reference >= FirstPathReference && reference - FirstPathReference < paths.Count
        ? paths[reference - FirstPathReference]
        : throw new DebugException($"There is no list of values with the reference {reference}.");

    private DebugVariable Listed(InspectedValue value) => new(value.Name, Escaping.Visible(value.Summary), value.Type, ReferenceOf(value))
    {
        Elements = value.Elements,
        Expression = value.Path,
        IsReadOnly = !value.IsWritable,
    };

    private int ReferenceOf(InspectedValue value)
    {
        if (value is not { HasChildren: true, Path: { } path })
        {
            return 0;
        }

        if (references.TryAdd(path, FirstPathReference + paths.Count))
        {
            paths.Add(path);
        }

        return references[path];
    }
}
