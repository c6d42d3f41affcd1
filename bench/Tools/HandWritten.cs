using System.Text.Json;

namespace PSJmes.Bench;

/// <summary>The benchmark's queries as a C# programmer would write them over <see cref="JsonDocument"/>.</summary>
public static class HandWritten
{
    public static int CountBusy(string path)
    {
        using var document = JsonDocument.Parse(File.ReadAllBytes(path));
        var count = 0;
        foreach (var instance in document.RootElement.GetProperty("instances"u8).EnumerateArray())
        {
            if (instance.GetProperty("state"u8).GetProperty("name"u8).ValueEquals("running"u8)
                && instance.GetProperty("cpu"u8).GetDouble() > 90)
            {
                count++;
            }
        }

        return count;
    }

    /// <summary>Checks the sort of a file that jq would need gigabytes and a minute for.</summary>
    public static string SortNamesByCpu(string path)
    {
        using var document = JsonDocument.Parse(File.ReadAllBytes(path));
        return JsonSerializer.Serialize(document.RootElement.GetProperty("instances"u8).EnumerateArray()
            .OrderBy(instance => instance.GetProperty("cpu"u8).GetDouble())
            .Select(instance => instance.GetProperty("name"u8).GetString()));
    }
}
