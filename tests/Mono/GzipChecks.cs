using System.IO.Compression;
using System.Text;
using JmesEngine;

namespace MonoSuites;

/// <summary>Gzip on a runtime whose own unpacking stops after one member.</summary>
internal static class GzipChecks
{
    private const string Damaged = "damaged";

    public static IEnumerable<(string Name, bool Holds)> Run()
    {
        byte[] empty = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];
        byte[] three = [.. Pack("[1"), .. Pack(",2,"), .. Pack("3]")];
        string large = string.Join(",", Enumerable.Range(0, 200_000));
        byte[] two = [.. Pack("[1,"), .. Pack("22]")];
        var cuts = Enumerable.Range(2, two.Length - 2).Where(length => length != two.Length / 2);

        yield return ("the first and last members are equally long", Count(three) == "3");
        yield return ("large members", Count([.. Pack($"[{large}"), .. Pack($",{large}]")]) == "400000");
        yield return ("an empty file is as empty text", Count(empty) == Count([]));
        yield return ("empty members", Count([.. empty, .. three, .. empty]) == "3");
        yield return ("text after the end", Count([.. three, .. Encoding.ASCII.GetBytes("text")]) == Damaged);
        yield return ("a cut", cuts.All(length => Count([.. two.Take(length)]) == Damaged));
    }

    private static byte[] Pack(string text)
    {
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionMode.Compress)))
        {
            writer.Write(text);
        }

        return packed.ToArray();
    }

    private static string Count(byte[] file)
    {
        try
        {
            return JmesExpression.Parse("length(@)").EvaluateStream(new MemoryStream(file));
        }
        catch (JmesException error)
        {
            return error.Message.Contains(Damaged) ? Damaged : error.Message;
        }
    }
}
