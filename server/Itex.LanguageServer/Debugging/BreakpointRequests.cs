using System.Text.Json.Nodes;
using Itex.Preview.Debugging;
using Itex.Preview.Messages;

namespace Itex.LanguageServer.Debugging;

/// <summary>The requests about where to stop. Each gives the body of its response.</summary>
internal sealed class BreakpointRequests(DebugSession session, ClientPlaces places)
{
    public const string ErrorFilter = "error";

    public static object BodyOf(BreakpointState state, ClientPlaces places)
    {
        var place = places.PlaceOf(state.Location);
        return new
        {
            state.Id,
            Verified = state.Problem is null,
            Message = state.Problem,
            place?.Source,
            place?.Line,
            place?.Column,
            place?.EndLine,
            place?.EndColumn,
        };
    }

    public async Task<object?> SetLinesAsync(SetBreakpointsArguments arguments)
    {
        var lines = arguments.Breakpoints ?? arguments.Lines?.Select(line => new LineArgument(line)).ToList();
        var breakpoints = Request.ItemsOf(lines).Select(wanted => new LineBreakpoint(
            places.LineOf(wanted.Line),
            places.ColumnOf(wanted.Column),
            OptionsOf(wanted.Condition, wanted.HitCondition, wanted.LogMessage)));
        return BodyOf(await session.SetLineBreakpointsAsync(ClientPlaces.FileOf(arguments.Source.Path), [.. breakpoints]));
    }

    public async Task<object?> SetFunctionsAsync(SetFunctionBreakpointsArguments arguments)
    {
        var breakpoints = Request.ItemsOf(arguments.Breakpoints)
            .Select(wanted => new FunctionBreakpoint(wanted.Name, OptionsOf(wanted.Condition, wanted.HitCondition)));
        return BodyOf(await session.SetFunctionBreakpointsAsync([.. breakpoints]));
    }

    public async Task<object?> SetDataAsync(SetDataBreakpointsArguments arguments)
    {
        var breakpoints = Request.ItemsOf(arguments.Breakpoints)
            .Select(wanted => new DataBreakpoint(wanted.DataId, OptionsOf(wanted.Condition, wanted.HitCondition)));
        return BodyOf(await session.SetDataBreakpointsAsync([.. breakpoints]));
    }

    public async Task<object?> SetErrorsAsync(SetExceptionBreakpointsArguments arguments)
    {
        await session.SetStopOnErrorAsync(arguments.Filters.Contains(ErrorFilter));
        return null;
    }

    public async Task<object?> LocationsAsync(BreakpointLocationsArguments arguments)
    {
        var first = new TextPosition(places.LineOf(arguments.Line), places.ColumnOf(arguments.Column) ?? 0);
        var last = new TextPosition(places.LineOf(arguments.EndLine ?? arguments.Line), places.ColumnOf(arguments.EndColumn) ?? int.MaxValue);
        var commands = await session.BreakpointPlacesAsync(ClientPlaces.FileOf(arguments.Source.Path), first.Line, last.Line);
        var starts = commands.Select(command => command.Start).Where(start => !IsBefore(start, first) && !IsBefore(last, start));
        var breakpoints = starts.Select(start => new { Line = start.Line + places.FirstLine, Column = start.Character + places.FirstColumn });
        return new { breakpoints };
    }

    public async Task<object?> DataInfoAsync(DataBreakpointInfoArguments arguments)
    {
        var parent = arguments.VariablesReference == 0 ? null : arguments.VariablesReference;
        var target = await TargetAsync(parent, arguments.Name);

        // The protocol wants a null 'dataId' written out, which the serializer does only for a node.
        return new JsonObject
        {
            ["dataId"] = target.DataId,
            ["description"] = target.Description,
            ["accessTypes"] = new JsonArray("write"),
            ["canPersist"] = true,
        };
    }

    private static bool IsBefore(TextPosition one, TextPosition other) =>
        one.Line < other.Line || (one.Line == other.Line && one.Character < other.Character);

    private static BreakpointOptions OptionsOf(string? condition, string? hitCount, string? logMessage = null) =>
        new(NullIfBlank(condition), NullIfBlank(hitCount), NullIfBlank(logMessage));

    private static string? NullIfBlank(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    /// <summary>The protocol answers for a name that cannot be watched, and does not refuse it.</summary>
    private async Task<DataTarget> TargetAsync(int? parent, string name)
    {
        try
        {
            return await session.DataTargetAsync(parent, name);
        }
        catch (DebugException refusal)
        {
            return new(DataId: null, refusal.Message);
        }
    }

    private object BodyOf(ImmutableArray<BreakpointState> states) => new { Breakpoints = states.Select(state => BodyOf(state, places)) };
}
