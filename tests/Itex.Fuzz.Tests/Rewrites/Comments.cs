using System.Text.RegularExpressions;
using Itex.Language.Projects;

namespace Itex.Fuzz.Tests.Rewrites;

internal static partial class Comments
{
    /// <param name="butSuppressions">A suppression may go. A remark in front of it, in the same comment, may not.</param>
    public static List<string> Lost(Project before, Project after, bool butSuppressions)
    {
        var lost = TextsIn(before).ToList();
        foreach (var kept in TextsIn(after))
        {
            lost.Remove(kept);
        }

        return lost;

        IEnumerable<string> TextsIn(Project project) => project.Documents
            .SelectMany(document => document.Syntax.Comments.Select(comment => document.Syntax.TextOf(comment)))
            .Select(text => (butSuppressions ? Suppression().Replace(text, "") : text).TrimEnd())
            .Where(text => text != "");
    }

    [GeneratedRegex(@"(//|/\*) *itex-ignore:.*")]
    private static partial Regex Suppression();
}
