using System.Text;
using JmesEngine.Json.Text;
using JmesEngine.Values;
using PSJmes.Tests.Unit.Suites;

namespace PSJmes.Tests.Unit.Editing;

/// <summary>Real files, which lie beside the public suites.</summary>
[Trait("Category", "PublicSuite")]
public class SampleTests
{
    private const int PlacesTried = 60;

    public static TheoryData<string> Names =>
    [
        "arm-template.json", "lock-file.json", "terminal-defaults.json", "terraform-plan.json",
        "typescript-config.json", "vscode-settings.json",
    ];

    [SuiteTheory]
    [MemberData(nameof(Names))]
    public void Changing_a_scalar_changes_one_line(string name)
    {
        var text = Read(name);
        var lines = text.Split('\n');
        foreach (var path in PathsIn(text, value => !value.IsContainer))
        {
            var edited = Edits.Text(text, $"{path}: 'changed'").Split('\n');
            Assert.Equal(lines.Length, edited.Length);
            Assert.Single(lines.Zip(edited), pair => pair.First != pair.Second);
        }
    }

    [SuiteTheory]
    [MemberData(nameof(Names))]
    public void Adding_a_key_and_deleting_it_restores_every_byte(string name)
    {
        var text = Read(name);
        foreach (var path in PathsIn(text, value => value.Kind == ValueKind.Object))
        {
            var key = PathText.Member(path, "added");
            var edited = Edits.Text(text, $"{key}: {{list: @(1, 2)}}");
            Assert.NotEqual(text, edited);
            Assert.Equal(text, Edits.Text(edited, $"{key}: DELETE"));
        }
    }

    private static string Read(string name) =>
        Encoding.UTF8.GetString(File.ReadAllBytes(Path.Combine(Folders.Suites, "..", "samples", name)));

    private static List<string> PathsIn(string text, Func<Value, bool> isWanted)
    {
        Assert.True(JsonText.TryParse(new Reading().OfFile(text).Results.Single(), out var document));
        var paths = new List<string>();
        Collect(document, "");
        Assert.NotEmpty(paths);
        return [.. paths.Where((_, index) => index % (1 + (paths.Count / PlacesTried)) == 0)];

        void Collect(Value value, string path)
        {
            if (isWanted(value))
            {
                paths.Add(path);
            }

            for (var i = 0; value.Kind == ValueKind.Array && i < value.Count; i++)
            {
                Collect(value.ItemAt(i), PathText.Item(path, i));
            }

            if (value.Kind == ValueKind.Object)
            {
                foreach (var member in value.Members)
                {
                    Collect(member.Value, PathText.Member(path, member.Name));
                }
            }
        }
    }
}
