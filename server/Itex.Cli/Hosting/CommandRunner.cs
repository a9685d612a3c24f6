using System.CommandLine;
using System.CommandLine.Parsing;

namespace Itex.Cli.Hosting;

/// <summary>Parses a call and runs it, so that every failure ends in a sentence and an exit code.</summary>
internal static class CommandRunner
{
    private const string DebugVariable = "ITEX_DEBUG";

    public static int Run(RootCommand root, string[] args) => Run(() => Invoke(root, args));

    public static int Run(Func<int> command)
    {
        AppDomain.CurrentDomain.UnhandledException += (_, thrown) => Environment.Exit(Explain((Exception)thrown.ExceptionObject));
        using var codePage = WindowsCodePage.UseUtf8();
        try
        {
            var exitCode = command();
            Terminal.Out.Flush();
            return exitCode;
        }
        catch (Exception error)
        {
            return Explain(error);
        }
    }

    private static int Invoke(RootCommand root, string[] args)
    {
        root.Directives.Clear();

        // No response files: a file's name may start with @.
        var parser = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var invocation = new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = Terminal.Out.Writer };
        if (args.Length == 0)
        {
            invocation.Output = Terminal.Error.Writer;
            root.Parse(["--help"], parser).Invoke(invocation);
            return ExitCode.CannotRun;
        }

        var call = root.Parse(args, parser);
        if (MistakeIn(call) is { } mistake)
        {
            var command = call.CommandResult.Command;
            Terminal.Complain(mistake);
            Terminal.Error.Line(command == root ? "Try 'itex --help'." : $"Try 'itex {command.Name} --help'.");
            return ExitCode.CannotRun;
        }

        return call.Invoke(invocation);
    }

    private static string? MistakeIn(ParseResult call)
    {
        // The parser would take a misspelt option for a path.
        foreach (var token in call.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            if (token.Type == TokenType.Argument && token.Value is ['-', not (>= '0' and <= '9'), ..])
            {
                return $"'{token.Value}' is not an option.";
            }
        }

        if (call.Errors.Count == 0)
        {
            return null;
        }

        if (MistypedNumber(call.Errors[0].SymbolResult) is { } mistyped)
        {
            return mistyped;
        }

        return call.CommandResult.Command is RootCommand root && call.UnmatchedTokens is [var word, ..]
            ? $"'{word}' is not a command. The commands are {string.Join(", ", root.Subcommands.Select(command => command.Name))}."
            : string.Join(' ', call.Errors[0].Message.Split(['\r', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries));
    }

    // The parser's own message names a .NET type.
    private static string? MistypedNumber(SymbolResult? result)
    {
        if ((result as OptionResult ?? result?.Parent) is not OptionResult { Tokens: [var given], Option: var option })
        {
            return null;
        }

        var digits = given.Value.AsSpan().TrimStart('-');
        var isOnlyDigits = !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9');
        return Type.GetTypeCode(Nullable.GetUnderlyingType(option.ValueType) ?? option.ValueType) switch
        {
            TypeCode.Double => $"{option.Name} takes a number, such as 30 or 0.5, not '{given.Value}'.",
            TypeCode.Int32 or TypeCode.Int64 when isOnlyDigits => $"{given.Value} has too many digits for {option.Name}.",
            TypeCode.Int32 or TypeCode.Int64 => $"{option.Name} takes a whole number, not '{given.Value}'.",
            _ => null,
        };
    }

    private static int Explain(Exception error)
    {
        error = error is AggregateException or TypeInitializationException ? error.GetBaseException() : error;
        try
        {
            Terminal.Out.Flush();
        }
        catch (Exception unwritable) when (unwritable is IOException or UnauthorizedAccessException)
        {
            // Stdout itself may be what failed, and the reason still has to reach stderr.
        }

        Terminal.Complain(error switch
        {
            CommandException or IOException or UnauthorizedAccessException => error.Message,
            OutOfMemoryException => "There is not enough memory for this input.",
            _ => $"Internal error: {error.Message} Please report it; {DebugVariable}=1 shows where it happened.",
        });
        if (Environment.GetEnvironmentVariable(DebugVariable) == "1")
        {
            Terminal.Error.Writer.WriteLine(error);
        }

        return (error as CommandException)?.ExitCode ?? ExitCode.CannotRun;
    }
}
