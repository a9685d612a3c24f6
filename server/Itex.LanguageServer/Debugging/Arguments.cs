namespace Itex.LanguageServer.Debugging;

// The members of the protocol's arguments that we read. One with no default must be sent.

internal sealed record InitializeArguments(
    bool? LinesStartAt1 = null, bool? ColumnsStartAt1 = null, string? PathFormat = null, bool? SupportsInvalidatedEvent = null);

internal sealed record LaunchArguments(string? Program = null, string? Scenario = null, bool? StopOnEntry = null, bool? NoDebug = null);

internal sealed record SourceArgument(string Path);

/// <param name="Lines">What old clients send in place of <paramref name="Breakpoints"/>.</param>
internal sealed record SetBreakpointsArguments(
    SourceArgument Source, IReadOnlyList<LineArgument>? Breakpoints = null, IReadOnlyList<int>? Lines = null);

internal sealed record LineArgument(
    int Line, int? Column = null, string? Condition = null, string? HitCondition = null, string? LogMessage = null);

internal sealed record SetFunctionBreakpointsArguments(IReadOnlyList<FunctionArgument> Breakpoints);

internal sealed record FunctionArgument(string Name, string? Condition = null, string? HitCondition = null);

internal sealed record SetDataBreakpointsArguments(IReadOnlyList<DataArgument> Breakpoints);

internal sealed record DataArgument(string DataId, string? Condition = null, string? HitCondition = null);

internal sealed record SetExceptionBreakpointsArguments(IReadOnlyList<string> Filters);

internal sealed record BreakpointLocationsArguments(
    SourceArgument Source, int Line, int? Column = null, int? EndLine = null, int? EndColumn = null);

internal sealed record DataBreakpointInfoArguments(string Name, int? VariablesReference = null);

internal sealed record StackTraceArguments(int? StartFrame = null, int? Levels = null);

internal sealed record VariablesArguments(int VariablesReference, string? Filter = null, int? Start = null, int? Count = null);

internal sealed record EvaluateArguments(string Expression, string? Context = null);

internal sealed record SetVariableArguments(int VariablesReference, string Name, string Value);

internal sealed record SetExpressionArguments(string Expression, string Value);
