using Itex.Preview.Debugging;

namespace Itex.LanguageServer.Debugging;

/// <summary>The requests that read or change the program's state. Each gives the body of its response.</summary>
internal sealed class InspectionRequests(DebugSession session, ClientPlaces places)
{
    /// <summary>A module runs one command at a time.</summary>
    public const int ThreadId = 1;

    private static readonly object ReadOnlyHint = new { Attributes = ImmutableArray.Create("readOnly") };

    /// <summary>The references whose children are numbered, not named.</summary>
    private readonly HashSet<int> arrays = [];

    public static object Threads() => new { Threads = new[] { new { Id = ThreadId, Name = "Module" } } };

    public async Task<object?> StackTraceAsync(StackTraceArguments arguments)
    {
        var frames = await session.StackAsync();
        var wanted = frames.Skip(arguments.StartFrame ?? 0).Take(arguments.Levels is > 0 and var levels ? levels : frames.Length);
        return new { StackFrames = wanted.Select(BodyOf), TotalFrames = frames.Length };
    }

    public async Task<object?> ScopesAsync()
    {
        var scopes = await session.ScopesAsync();
        arrays.ExceptWith(scopes.Select(scope => scope.Reference));
        return new { Scopes = scopes.Select(scope => new { scope.Name, VariablesReference = scope.Reference, Expensive = false }) };
    }

    public async Task<object?> VariablesAsync(VariablesArguments arguments)
    {
        var otherKind = arrays.Contains(arguments.VariablesReference) ? "named" : "indexed";
        var start = Math.Max(arguments.Start ?? 0, 0);
        var count = arguments.Count > 0 ? arguments.Count : null;
        var variables = arguments.Filter == otherKind ? [] : await session.VariablesAsync(arguments.VariablesReference, start, count);
        return new { Variables = variables.Select(BodyOf).ToList() };
    }

    public async Task<object?> EvaluateAsync(EvaluateArguments arguments)
    {
        var isConsole = arguments.Context == "repl";
        var result = await (isConsole ? session.RunInConsoleAsync(arguments.Expression) : session.EvaluateAsync(arguments.Expression));
        return new
        {
            Result = result.Value,
            result.Type,
            VariablesReference = ReferenceOf(result),
            IndexedVariables = result.Elements,
            PresentationHint = HintOf(result),
        };
    }

    public async Task<object?> SetVariableAsync(SetVariableArguments arguments) =>
        NewValueOf(await session.SetValueAsync(arguments.VariablesReference, arguments.Name, arguments.Value));

    public async Task<object?> SetExpressionAsync(SetExpressionArguments arguments) =>
        NewValueOf(await session.SetValueAsync(parent: null, arguments.Expression, arguments.Value));

    public async Task<object?> ExceptionInfoAsync()
    {
        var error = await session.ErrorAsync() ?? throw new DebugException("The program is not stopped at a run-time error.");
        return new
        {
            ExceptionId = KindOf(error),
            Description = error.Caveat is null ? error.Message : $"{error.Message} {error.Caveat}",
            BreakMode = "always",
        };
    }

    private static string KindOf(DebugError error) => error switch
    {
        { IsOfScenario: true } => "Failed step of the scenario",
        { IsLimit: true } => "Limit of the simulator",
        _ => "Run-time error",
    };

    private static object? HintOf(DebugVariable variable) => variable.IsReadOnly ? ReadOnlyHint : null;

    private object BodyOf(DebugFrame frame)
    {
        var place = places.PlaceOf(frame.Location);
        return new
        {
            frame.Id,
            frame.Name,
            place?.Source,
            Line = place?.Line ?? 0,
            Column = place?.Column ?? 0,
            place?.EndLine,
            place?.EndColumn,
            PresentationHint = frame.IsCause && frame.Id > 1 ? "subtle" : null,
        };
    }

    private object BodyOf(DebugVariable variable) => new
    {
        variable.Name,
        variable.Value,
        variable.Type,
        EvaluateName = variable.Expression,
        VariablesReference = ReferenceOf(variable),
        IndexedVariables = variable.Elements,
        PresentationHint = HintOf(variable),
    };

    private object NewValueOf(DebugVariable variable) =>
        new { variable.Value, variable.Type, VariablesReference = ReferenceOf(variable), IndexedVariables = variable.Elements };

    /// <summary>Also notes whether it is an array, since a reference may come to stand for another value.</summary>
    private int ReferenceOf(DebugVariable variable)
    {
        if (variable.Elements is null)
        {
            arrays.Remove(variable.Reference);
        }
        else
        {
            arrays.Add(variable.Reference);
        }

        return variable.Reference;
    }
}
