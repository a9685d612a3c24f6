using Itex.Preview.Design;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Preview.Tests.Design;

/// <summary>A run is kept when its text comes back unchanged, so it may be of an earlier project than the latest.</summary>
public class KeptRunTests
{
    [Test]
    public void A_style_still_counts_its_users()
    {
        using var program = DesignedProgram.Of(Programs.Lines("POSN(9, 9); TEXT(txtA, 1, stText); TEXT(txtB, 2, stText);"));
        var simulator = program.Start();
        var file = program.Project.Main.Path;
        var text = program.Text;
        foreach (var typed in new[] { text + " ", text })
        {
            program.Workspace = program.Workspace.WithUnsavedText(file, SourceText.From(typed));
            Assert.That(program.Project, Is.Not.SameAs(simulator.Project));
        }

        var scene = simulator.StillOf(simulator.Pages[0]);
        var designer = new Designer(program.Workspace, program.Project, program.Renderer, simulator, scene, new());

        var groups = designer.Properties(new(["txtA"])).Groups;
        Assert.That(groups.Select(group => group.Detail), Does.Contain("stText, used by 2 components"));
    }
}
