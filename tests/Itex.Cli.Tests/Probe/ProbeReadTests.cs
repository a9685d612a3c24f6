using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Itex.Cli.Tests.Probe;

public sealed class ProbeReadTests : CommandTest
{
    private const string Stored = "panel/itex-module.json";

    private const string Panel = """
        SETUP(RS2) { txi = Y; }
        LIB(big, "SDHC/big_24.fnt");
        STYLE(stPage, Page) {}
        STYLE(stPlain, Text) { font = Ascii16; }
        STYLE(stTight, Text) { font = Ascii16; xTrim = N; size = 2; }
        STYLE(stBig, Text) { font = big; }
        PAGE(home, stPage)
        {
            POSN(200, 50); TEXT(plain, "Hi i\\w0416", stPlain); TEXT(tight, "Hi i", stTight); TEXT(large, "i", stBig);
        }
        SHOW(home);
        VAR(n, 0, S16);
        CALC(n, plain, "PIXX"); LOAD(RS2, n, " ");
        CALC(n, tight, "PIXX"); LOAD(RS2, n, " ");
        CALC(n, large, "PIXX"); LOAD(RS2, n, " ");
        CALC(n, large, "PIXY"); LOAD(RS2, n);
        """;

    private static readonly Lazy<string> WholeLog = new(() => LogOf(OtherModule.Firmware));

    private static string Log => WholeLog.Value;

    private JsonNode Json => JsonNode.Parse(Text(Stored))!;

    [SetUp]
    public void WriteProject() => WritePanel(Folder);

    [Test]
    [Platform("Linux", Reason = "It needs a pseudo-terminal.")]
    public async Task The_round_trip_through_a_serial_device_gives_the_modules_widths()
    {
        using var terminal = new PseudoTerminal();
        using var probe = Process.Start(ItexProcess.StartInfo(Folder.Root, "probe", "panel", "--read", terminal.Device))!;
        Assert.That(await probe.StandardError.ReadLineAsync(), Does.StartWith($"Listening on {terminal.Device} at 115200 baud, 8N1."));
        var report = probe.StandardOutput.ReadToEndAsync();
        await terminal.Stream.WriteAsync(Encoding.Latin1.GetBytes(Log));
        await probe.WaitForExitAsync();

        Assert.That(probe.ExitCode, Is.Zero);
        Assert.That(await report, Does.Contain($"The version of the firmware: {OtherModule.Firmware}"));
        Assert.That(await probe.StandardError.ReadToEndAsync(), Does.Contain("No real module").And.Not.Contain("warning"));

        // H i space i Ж are 8 + 2 + 5 + 2 + 8 with four gaps of 3. Compressed, the first four are 17, and the size doubles that.
        Assert.That(Itex("run", "panel", "--for", "10").Stdout, Is.EqualTo($"37 34 2 {OtherModule.BigHeight}"));
    }

    [Test]
    [Platform("Linux", Reason = "It needs a pseudo-terminal.")]
    public async Task Told_to_end_it_keeps_the_answers_that_have_come()
    {
        using var terminal = new PseudoTerminal();
        using var probe = Process.Start(ItexProcess.StartInfo(Folder.Root, "probe", "panel", "--read", terminal.Device))!;
        Assert.That(await probe.StandardError.ReadLineAsync(), Does.StartWith("Listening"));
        var report = probe.StandardOutput.ReadToEndAsync();
        await terminal.Stream.WriteAsync(Encoding.Latin1.GetBytes(Log[..Log.TrimEnd().LastIndexOf('\n')]));
        Assert.That(await probe.StandardError.ReadLineAsync(), Is.EqualTo("200 lines have come."));

        using var kill = Process.Start("/bin/sh", ["-c", FormattableString.Invariant($"kill -TERM {probe.Id}")]);
        await probe.WaitForExitAsync();

        Assert.That(probe.ExitCode, Is.Zero);
        Assert.That(await report, Does.Contain(OtherModule.Firmware));
        Assert.That(await probe.StandardError.ReadToEndAsync(), Does.Contain("warning: The run was cut short."));
        Assert.That(Json["answers"]!.AsObject(), Is.Not.Empty);
    }

    [Test]
    public void It_tells_another_answer_from_no_answer_and_from_a_lost_line()
    {
        var report = Read(WithoutLine(Log, "ask.calc-sqrt=")).Stdout;

        Assert.That(report, Does.Match(@"Differs from the simulator \(1\):\n  calc-remainder-negative: .*\n.*""1"".*""-2"""));
        Assert.That(report, Does.Match(@"passed over the commands \(1\):\n  calc-cbrt:"));
        Assert.That(report, Does.Contain("no good line came (1):\n  calc-sqrt\n"));
        Assert.That(Json["answers"]!["calc-remainder-negative"]!.GetValue<string>(), Is.EqualTo("1"));
        Assert.That(Text(Stored), Does.Contain("\"calc-cbrt\": null").And.Not.Contain("calc-sqrt"));
    }

    [Test]
    public void The_file_follows_its_schema()
    {
        Read(Log);
        using var stored = JsonDocument.Parse(Text(Stored));

        Assert.That(JsonSchema.FromFile(Repository.PathOf("schemas/itex-module.schema.json")).Evaluate(stored.RootElement).IsValid);
        Assert.That(Json["fonts"]!["Ascii16"]!["characters"]!["69"]!.ToJsonString(), Is.EqualTo("[16,2,13,24,13,2,10,18,10]"));
    }

    [TestCase("noise")]
    [TestCase("timestamps")]
    [TestCase("LF")]
    [TestCase("CR")]
    [TestCase("repeated")]
    [TestCase("UTF-16")]
    public void A_log_from_any_terminal_gives_the_same_file(string kind)
    {
        Read(Log);
        var clean = Text(Stored);
        File.Delete(Folder.PathOf(Stored));
        var text = kind switch
        {
            "noise" => $"=~=~ log of COM3 ~=\n\xFF\0<itex{new string('x', 5_000)}{Log.TrimStart()}",
            "timestamps" => Log.Replace("\n", "\n[12:00:01.123] ", StringComparison.Ordinal),
            "LF" => Log.ReplaceLineEndings("\n"),
            "CR" => Log.ReplaceLineEndings("\r"),
            "repeated" => Log[..5_003] + Log + Log[..20_011],
            _ => Log,
        };
        Folder.Write("log.txt", kind == "UTF-16" ? [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)] : Encoding.Latin1.GetBytes(text));

        Assert.That(Itex("probe", "panel", "--read", "log.txt").ExitCode, Is.Zero);
        Assert.That(Text(Stored), Is.EqualTo(clean));
    }

    [Test]
    public void A_damaged_line_is_left_out_and_a_later_reading_fills_the_gap()
    {
        var damaged = Read(Log.Replace("ask.calc-add=-7777~23|", "ask.calc-add=-7777~28|", StringComparison.Ordinal));
        Assert.That(damaged.Stderr, Does.Contain("1 damaged line"));
        Assert.That(Text(Stored), Does.Not.Contain("calc-add"));

        var cutShort = Read(Log[..Log.IndexOf("font.Ascii8", StringComparison.Ordinal)]);
        Assert.That(cutShort.Stderr, Does.Contain("cut short"));
        Assert.That(Json["answers"]!["calc-add"]!.GetValue<string>(), Is.EqualTo("23"));
        Assert.That(Json["fonts"]!.AsObject(), Has.Count.EqualTo(4));
    }

    [Test]
    public void A_value_that_differs_between_two_runs_is_not_believed()
    {
        var result = Read(Log + Log.Replace("calc-add=-7777~23", "calc-add=-7777~24", StringComparison.Ordinal));

        Assert.That(result.Stderr, Does.Contain("1 value that differed"));
        Assert.That(Text(Stored), Does.Not.Contain("calc-add"));
    }

    [Test]
    public void Another_firmware_replaces_all_of_the_earlier_answers()
    {
        Read(Log);
        Read(WithoutLine(LogOf("V00.49.60"), "ask.calc-add="));

        Assert.That(Json["firmware"]!.GetValue<string>(), Is.EqualTo("V00.49.60"));
        Assert.That(Text(Stored), Does.Not.Contain("calc-add"));
    }

    [Test]
    public void A_log_without_answers_or_with_those_of_two_firmwares_writes_nothing()
    {
        Assert.That(Read("Hello\r\n").ExitCode, Is.EqualTo(2));
        Assert.That(Read(Log + LogOf("V00.49.60")).Stderr, Does.Contain("two modules"));
        Assert.That(Folder.PathOf(Stored), Does.Not.Exist);
    }

    [Test]
    public void A_file_of_a_later_release_is_not_replaced()
    {
        Folder.Write(Stored, """{ "version": 2 }""");

        Assert.That(Read(Log).ExitCode, Is.EqualTo(2));
        Assert.That(Text(Stored), Is.EqualTo("""{ "version": 2 }"""));
    }

    [Test]
    public void A_font_that_changes_loses_its_measures()
    {
        Read(Log);
        Folder.Write("panel/big_24.fnt", "another font");
        var run = Itex("run", "panel", "--for", "10");

        Assert.That(run.Stdout, Does.StartWith("37 34 ").And.EndWith(" 24"));
        Assert.That(run.Stderr, Does.Contain("It has changed since your module measured it"));
        Assert.That(Read(Log).Stderr, Does.Contain("1 font that changed"));
    }

    [Test]
    public void A_font_that_the_module_did_not_load_is_not_measured()
    {
        Itex("probe", "panel", "-o", "card");

        // This module passes over the LIB, and takes its default font for the style.
        var card = Text($"card/{Main}").Replace("LIB(font3,\"SDHC/big_24.fnt\");", "", StringComparison.Ordinal);
        Folder.Write($"card/{Main}", card.Replace("font=font3;", "", StringComparison.Ordinal));

        Assert.That(Read(OtherModule.Run(Folder.PathOf("card"))).Stdout, Does.Contain("big_24.fnt: not measured"));
    }

    private static void WritePanel(TempFolder folder)
    {
        folder.Write($"panel/{Main}", Panel);
        folder.Write("panel/big_24.fnt", "a font");
    }

    private static string LogOf(string firmware)
    {
        using var folder = new TempFolder();
        WritePanel(folder);
        ItexProcess.Run(folder.Root, "probe", "panel", "-o", "card");
        return OtherModule.Run(folder.PathOf("card"), firmware: firmware);
    }

    private static string WithoutLine(string log, string part) =>
        string.Join('\n', log.Split('\n').Where(line => !line.Contains(part, StringComparison.Ordinal)));

    private ProcessResult Read(string log)
    {
        Folder.Write("log.txt", log);
        return Itex("probe", "panel", "--read", "log.txt");
    }
}
