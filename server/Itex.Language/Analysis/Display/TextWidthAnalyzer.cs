using System.Drawing;
using System.Text;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis.Display;

/// <summary>Checks that fixed texts fit, at the widths that the user's module has measured.</summary>
internal sealed class TextWidthAnalyzer : Analyzer
{
    /// <summary>A text is compared with only this many keys and pictures, which keeps the check linear.</summary>
    private const int PartsCompared = 512;

    /// <summary>A picture with more than this many times a key's area is a background, not its button.</summary>
    private const int LargestButtonShare = 4;

    private const string Measures = """

        //- itex-module.json
        { "version": 1, "fonts": { "Ascii16": { "characters": { "30": [16, 10, 20, 30, 20, 10, 20, 30, 20] } } } }
        """;

    private static readonly Rule Overflows = new()
    {
        Code = "ITX0506",
        Name = "text-overflows",
        Severity = DiagnosticSeverity.Warning,
        Summary = "A fixed text that runs off its page or out of its button.",
        Reason = "Its ends are cut off, or stand beside the button. It is checked only where 'itex probe' has measured the font.",
        Bad = Example(keyWidth: 40),
        Good = Example(keyWidth: 80),
    };

    public override ImmutableArray<Rule> Rules => [Overflows];

    public override void Initialize(AnalysisContext context)
    {
        if (context.Project.Answers.Fonts.Count > 0)
        {
            var isSingleByte = new Lazy<bool>(() => SystemSettings.EncodingOf(context.Model) == "s");
            context.OnCommand("PAGE", page => Check(context, page, isSingleByte));
        }
    }

    private static string Example(int keyWidth) => $$"""
        STYLE(stPage, Page) { back = black; }
        STYLE(stLabel, Text) { font = Ascii16; }
        PAGE(pgMain, stPage)
        {
            POSN(100, 100); TEXT(txtZero, "000000", stLabel);
            KEY(keyZero, [LOAD(BUZZ, 20);], {{keyWidth}}, 40, TOUCH);
        }
        SHOW(pgMain);
        """ + Measures;

    private static void Check(AnalysisContext context, BoundCommand page, Lazy<bool> isSingleByte)
    {
        var area = PageLayout.AreaOf(context, page);
        var parts = PageLayout.Of(context, page, Rectangle.Empty).Where(part => !part.Command.Is("TEXT")).Take(PartsCompared).ToList();
        foreach (var (command, position) in PosnCursor.Follow(context.Model, page))
        {
            if (position is not { } cursor || FixedTextOf(context, command) is not { } text || command.Style is not { } style)
            {
                continue;
            }

            // Under another encoding several escaped bytes make one character.
            var isReadAsWritten = Ascii.IsValid(text.Value) || text.Raw == text.Value || isSingleByte.Value;
            if (!isReadAsWritten || MeasuredText.SizeOf(context.Project, text, style) is not { Width: > 0 } size
                || PageLayout.AnchorOf(style) is not { } anchor)
            {
                continue;
            }

            if (Complaint(anchor.Place(cursor, size), area, parts) is { } complaint)
            {
                var message = $"This text is {Wording.Count(size.Width, "pixel")} wide on your module, and {complaint}. "
                    + "Shorten it, move it or use a smaller font.";
                context.Report(Overflows, command.Document, text.Span, message);
            }
        }
    }

    /// <summary>The text of a TEXT command, if nothing changes or moves it later.</summary>
    private static StringSyntax? FixedTextOf(AnalysisContext context, BoundCommand command)
    {
        if (!command.Is("TEXT") || command.IsUncertain || command.Declaration?.Symbol is not { Declarations.Count: 1 } component)
        {
            return null;
        }

        var isOnlyShownOrHidden = component.Uses.All(use => use.Command.Is("SHOW") || use.Command.Is("HIDE"));
        return isOnlyShownOrHidden && !context.MayBeUsedUnseen(component.Name) ? command.Syntax.Arguments[1] as StringSyntax : null;
    }

    private static string? Complaint(Rectangle text, Rectangle? area, List<Placement> parts)
    {
        if (area is { } page && page.IntersectsWith(text) && Overhang(text, page) is > 0 and var offPage)
        {
            return $"runs {Wording.Count(offPage, "pixel")} off its page";
        }

        if (ButtonUnder(text, parts) is var (key, button) && Overhang(text, button) is > 0 and var offButton)
        {
            return $"runs {Wording.Count(offButton, "pixel")} out of the button of {Wording.Quote(key.Name)}";
        }

        return null;
    }

    /// <summary>The key under the middle of a text, and the area that it covers together with its pictures.</summary>
    private static (Symbol Key, Rectangle Bounds)? ButtonUnder(Rectangle text, List<Placement> parts)
    {
        var middle = new Point(text.X + (text.Width / 2), text.Y + (text.Height / 2));
        var under = parts.FindAll(part => part.Bounds.Contains(middle));
        var keys = under.FindAll(part => part.Command.Is("KEY"));
        if (keys.Count == 0)
        {
            return null;
        }

        var key = keys.MaxBy(part => part.Bounds.Width);
        var pictures = under.Select(part => part.Bounds).Where(bounds => AreaOf(bounds) <= LargestButtonShare * AreaOf(key.Bounds));
        return (key.Component, pictures.Aggregate(key.Bounds, Rectangle.Union));
    }

    private static long AreaOf(Rectangle bounds) => (long)bounds.Width * bounds.Height;

    private static int Overhang(Rectangle text, Rectangle room) =>
        Math.Max(0, room.Left - text.Left) + Math.Max(0, text.Right - room.Right);
}
