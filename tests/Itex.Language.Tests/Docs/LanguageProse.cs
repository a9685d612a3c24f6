namespace Itex.Language.Tests.Docs;

/// <summary>The parts of the language reference that are not tables of the catalogue.</summary>
internal static class LanguageProse
{
    public const string Introduction = """
        A module reads its main `.mnu` file from the SD card at power-on, runs it from top to bottom, and stops at the first error.
        This page is made from the catalogue in `schemas/catalogue`, which the linter, the editor and the simulator also use.

        **None of it has been checked on a module.** Each fact carries its evidence:

        | Evidence | Means | Breaking it is |
        | --- | --- | --- |
        | documented | Noritake Itron's programming guide or online reference says so | an error |
        | inferred | No source at hand confirms it | a warning at most |

        Every list may be incomplete. If your module differs, see [Reporting a difference](#reporting-a-difference).

        ## Syntax

        | Rule | Example | Evidence |
        | --- | --- | --- |
        | Commands, parameters, their values and built-in names ignore letter case. Your own names do not, and start with a letter or `_` | `show(pgMain);` | documented |
        | `;` ends a command, and `;;` also redraws the screen. A `}` needs neither | `TEXT(label, "On");;` | documented |
        | `//` starts a comment | `// Pump page` | documented |
        | `/* */` comments and `0x` numbers work on later firmware | `0xFF` | inferred |
        | Two backslashes start a hex number, or an [escape](#escapes) inside quotes | `\\FF8000` | documented |
        | An inline block can stand where a function is named | `[ SHOW(pgMain); ]` | documented |
        | Dots reach into arrays, styles and setups | `table.1.2`, `RS2.baud` | documented |
        | `>` aims a pointer | `LOAD(p>"item", n);` | documented |
        | A path starts with `SDHC/` or `NAND/`, and ignores letter case | `"SDHC/logo.bmp"` | documented |
        | All names share one table. An entity exists once its command has run, so at start-up it must come before its use | | documented |
        """;

    public const string BuiltIns = """
        A series is described by its first member. `FLT` takes any number of decimals (`FLT6` is documented by a sample),
        and the suffix `C` on a data style makes a constant (inferred).
        """;

    public const string Escapes = """
        Inside quotes, `\\HH` is any byte, `\\wHHHH` a Unicode character and `\\m` with hex bytes a UTF-8 character (documented).
        """;

    public const string Colours = """
        A colour is a name, `\\RRGGBB` or `\\AARRGGBB`, where `AA` is the opacity and `FF` is solid (documented).
        """;

    public const string Reporting = """
        ## Reporting a difference

        If a program runs on a module and `itex lint` gives an error, or the preview shows something else than the module, open an issue with:

        1. The module's part number and firmware version.
        2. The smallest `.mnu` file that shows it.
        3. What the module did (a photograph helps), and what `itex lint` or `itex render` gave.

        Until it is fixed, list a missing word under `known` in [`itex.json`](configuration.md), or suppress the rule on that line.
        Most corrections are one line in `schemas/catalogue`; the command in the comment at the top of this file then rewrites this page.
        """;
}
