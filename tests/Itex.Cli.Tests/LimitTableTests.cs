using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Itex.Language;
using Itex.Language.Images;
using Itex.LanguageServer;
using Itex.Rendering;
using Itex.Runtime;

namespace Itex.Cli.Tests;

/// <summary>Each value in <c>docs/limits.md</c> is followed by a comment that names its constant.</summary>
public sealed class LimitTableTests
{
    private const BindingFlags Constants = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Type[] Lists = [typeof(Limits), typeof(RuntimeLimits), typeof(ImageLimits)];

    private static MatchCollection Rows => Regex.Matches(
        File.ReadAllText(Repository.PathOf("docs/limits.md")),
        @"\| (?<number>[\d,]+) ?(?<unit>KiB|MiB|MB)? <!-- (?<type>\w+)\.(?<field>\w+) -->");

    [Test]
    public void Every_limit_is_in_the_table_once()
    {
        var listed = Rows.Select(row => $"{row.Groups["type"]}.{row.Groups["field"]}");

        Assert.That(listed, Is.Unique.And.SupersetOf(Lists.SelectMany(list => list.GetFields().Select(one => $"{list.Name}.{one.Name}"))));
    }

    [Test]
    public void Each_value_is_that_of_its_constant()
    {
        var types = Lists.Concat([typeof(SceneRenderer), typeof(ServerHost)])
            .Select(type => type.Assembly)
            .Concat([Assembly.Load("Itex.Preview"), Assembly.Load("Itex.Editor"), Assembly.Load("itex")])
            .SelectMany(assembly => assembly.GetTypes())
            .Distinct()
            .ToList();
        foreach (var row in Rows.Select(match => match.Groups))
        {
            var constant = types.Where(type => type.Name == row["type"].Value)
                .Select(type => type.GetField(row["field"].Value, Constants)).OfType<FieldInfo>().Single();
            var stated = long.Parse(row["number"].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture)
                << row["unit"].Value switch { "" => 0, "KiB" => 10, _ => 20 };

            Assert.That(constant.GetRawConstantValue(), Is.EqualTo(stated), row[0].Value);
        }
    }
}
