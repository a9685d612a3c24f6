using System.Drawing;
using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Design;

/// <summary>Adds something from the palette, with all that it needs.</summary>
internal sealed class Adding(DesignEdit edit, NewItem item)
{
    private readonly StyleChoice styles = new(edit, new(edit, new(item.X, item.Y)));

    private SourceDraft Draft => edit.Draft;

    private PageWriter Writer => new(Draft, edit.View.Source);

    public void Add()
    {
        if (item.Kind == "page")
        {
            edit.Result = edit.Result with { Page = AddPage(item.Page), Select = [] };
            return;
        }

        var variable = item.Kind == "value" ? VariableFor(edit, item.Variable) : null;
        var components = item.Kind switch
        {
            "button" => ButtonParts(),
            "text" => [Text(item.Text ?? "label", QuotedText.Of(item.Text ?? "Text", Draft.Model), styles.ForText())],
            "value" => [Text(PatternOf(EntityKinds.Variable).MeaningOf(variable!), variable!, styles.ForValue())],
            "image" => [Image()],
            "box" => [Shape("box", "box", "100", "60")],
            "circle" => [Shape("circle", "circle", "60", "60")],
            "line" => [Shape("line", "line", "100", "1")],
            "graph" => [Shape("graph", "trace", "200", "100")],
            "key" => [Key()],
            _ => throw new RefusedEditException($"The palette has nothing called {Wording.Quote(item.Kind)}."),
        };
        Place(components);
        if (variable is not null)
        {
            Writer.KeepShowing(components[0].Arguments[0], variable);
        }
    }

    /// <summary>The name of a variable, which is made if it is new.</summary>
    public static string VariableFor(DesignEdit edit, string? wanted)
    {
        var name = wanted ?? NamePattern.FreeName(edit.Draft, EntityKinds.Variable, "reading");
        var isKnown = edit.Draft.Model.Find(name)?.Is(EntityKinds.Variable)
            ?? (Catalogue.FindBuiltIn(name)?.Kinds & EntityKinds.Register) > 0;
        if (!isKnown)
        {
            edit.Definitions.AddVariable(name);
        }

        return name;
    }

    /// <summary>The name of a function, which is made if it is new.</summary>
    public static string FunctionFor(DesignEdit edit, string name)
    {
        if (edit.Draft.Model.Find(name)?.Is(EntityKinds.Function) != true)
        {
            edit.Definitions.AddFunction(name);
        }

        return name;
    }

    private NamePattern PatternOf(EntityKinds kind) => NamePattern.Of(Draft.Model, kind);

    private string AddPage(string? wanted)
    {
        var name = wanted
            ?? NamePattern.FreeName(Draft, EntityKinds.Page, $"page {Palettes.NamesOf(Draft.Model, EntityKinds.Page).Count + 1}");
        edit.Definitions.AddPage(name, styles.ForPage());
        return name;
    }

    /// <summary>They are written with their anchors at the point, and moved once a run has shown where their centre is.</summary>
    private void Place(List<NewComponent> components)
    {
        var page = edit.View.Page;
        var point = edit.View.OnPage(new Rectangle(item.X, item.Y, 0, 0)).Location;
        if (point.X < 0 || point.Y < 0 || point.X > page.Bounds.Width || point.Y > page.Bounds.Height)
        {
            throw new RefusedEditException($"That point is outside the page {Wording.Quote(page.Name)}.");
        }

        Writer.Add(components, point);
        var names = components.ConvertAll(component => component.Arguments[0]);
        var commands = names.ConvertAll(name => Draft.Model.Find(name)!.Declaration.Command);
        commands.ForEach(command => Capacity.Fit(edit, command));

        var made = edit.Trial.Run(Draft).Pages.GetValueOrDefault(page.Name)?.Items.FirstOrDefault(other => other.Name == names[0]);
        if (made is null)
        {
            edit.Trial.Check(Draft);
            throw new RefusedEditException(
                $"Start-up does not reach the end of {Wording.Quote(page.Name)}, so nothing can be added there.");
        }

        var offset = (Size)point - (Size)Button.CentreOf(made.Bounds);
        var onPage = new Size(Math.Max(offset.Width, -point.X), Math.Max(offset.Height, -point.Y));
        Draft.Move(commands.Select(command => (command, onPage)));
        edit.Result = edit.Result with { Select = names };
    }

    private NewComponent Text(string words, string value, string style) =>
        new("TEXT", [NamePattern.FreeName(Draft, EntityKinds.Text, words), value, style]);

    private NewComponent Shape(string words, string type, string width, string height)
    {
        var style = styles.ForShape(type);
        return new("DRAW", [NamePattern.FreeNames(Draft, [(PatternOfShape(words), words)])[0], width, height, style]);
    }

    /// <summary>Where boxes are called <c>box…</c>, a circle is called <c>circle…</c>.</summary>
    private NamePattern PatternOfShape(string shape)
    {
        string[] shapes = ["box", "circle", "line", "graph"];
        var names = Palettes.NamesOf(Draft.Model, EntityKinds.Draw);
        var byShape = names.Count(name => shapes.Any(word => name.StartsWith(word, StringComparison.OrdinalIgnoreCase)));
        return 2 * byShape > names.Count ? PatternOf(EntityKinds.Draw) with { Mark = shape } : PatternOf(EntityKinds.Draw);
    }

    private NewComponent Image()
    {
        var image = item.File is { } file ? LibraryImageOf(file) : item.Image ?? throw new RefusedEditException("Choose an image first.");
        if (Draft.Model.Find(image)?.Kinds != EntityKinds.LibraryImage)
        {
            throw new RefusedEditException($"No LIB loads an image called {Wording.Quote(image)}.");
        }

        var style = styles.ForImage();
        return new(
            "IMG", [NamePattern.FreeName(Draft, EntityKinds.Image, PatternOf(EntityKinds.LibraryImage).MeaningOf(image)), image, style]);
    }

    private string LibraryImageOf(FilePath file)
    {
        Draft.Reread(file);
        if (file.Parent != Draft.Project.CardFolder || !Draft.Project.Files.FileExists(file))
        {
            throw new RefusedEditException($"Copy {Wording.Quote(file.Name)} into the folder of {Draft.Project.Main.Path.Name} first.");
        }

        if (Catalogue.FindFileType(file.Name)?.Use != FileUse.Image || edit.Metrics.HeaderOf(file) is null)
        {
            throw new RefusedEditException($"{Wording.Quote(file.Name)} is not a BMP, JPEG or PNG image.");
        }

        if (file.Name.Any(character => character is < ' ' or > '~' or '"' or '\\' or '?' or ','))
        {
            throw new RefusedEditException(
                $"The module may not find {Wording.Quote(file.Name)}. Give it a name of plain letters and digits.");
        }

        var definitions = edit.Definitions;
        var loaded = Draft.Model.Files.FirstOrDefault(use =>
            use.Command.Is("LIB") && use.Resolution.Path == file && definitions.IsInTime(use.Command));
        return loaded?.Command.Declaration?.Name ?? definitions.AddImage(file.Name);
    }

    private NewComponent Key()
    {
        var words = Purpose() ?? "touch";
        var handler = Handler(words);
        return new("KEY", [NamePattern.FreeName(Draft, EntityKinds.Key, words), handler, "100", "60", "TOUCH"]);
    }

    private List<NewComponent> ButtonParts()
    {
        var label = QuotedText.WithPlainLineBreaks(item.Text ?? Purpose() ?? "Button");
        var words = label.Any(char.IsAsciiLetterOrDigit) ? label : Purpose() ?? "button";
        var handler = Handler(words);
        var button = new NewButton(edit, styles, label);
        var picture = button.PictureCommand == "IMG" ? PatternOf(EntityKinds.Image) : PatternOfShape("box");
        var names =
            NamePattern.FreeNames(Draft, [(picture, words), (PatternOf(EntityKinds.Text), words), (PatternOf(EntityKinds.Key), words)]);
        return button.Write(names, handler);
    }

    /// <summary>What a key is for, from the name of its page or function.</summary>
    private string? Purpose() => item switch
    {
        { Page: { } page } => PatternOf(EntityKinds.Page).MeaningOf(page),
        { Function: { } function } => PatternOf(EntityKinds.Function).MeaningOf(function),
        _ => null,
    };

    private string Handler(string words)
    {
        if (item.Page is not { } page)
        {
            return FunctionFor(edit, item.Function ?? NamePattern.FreeName(Draft, EntityKinds.Function, words));
        }

        return Writer.HandlerThatShows(Draft.Model.Find(page)?.Is(EntityKinds.Page) == true ? page : AddPage(page));
    }
}
