using System.Text.Json;

namespace PSJmes.Bench;

/// <summary>Writes made-up cloud instances: the same ones, in the same order, every time.</summary>
internal sealed class InstanceWriter(Utf8JsonWriter json)
{
    private const int Seed = 21;

    private static readonly string[] Types = ["t3.micro", "t3.large", "m6i.xlarge", "c7g.2xlarge", "r6i.4xlarge"];
    private static readonly string[] States = [.. Enumerable.Repeat("running", 7), "stopped", "stopped", "terminated"];
    private static readonly string[] Owners = ["platform", "données", "web", "billing", "解析", "search"];
    private static readonly string[] Environments = ["prod", "stage", "dev"];
    private static readonly string[] Devices = ["/dev/sda", "/dev/sdb", "/dev/sdc", "/dev/sdd"];
    private static readonly string[] Notes = ["", "moved from \"rack 4\"", @"logs in C:\Logs\app", "patched\nrebooted"];
    private static readonly int[] MemorySizes = [1024, 8192, 16384, 131072];
    private static readonly int[] DiskSizes = [8, 64, 512];

    private readonly Random _random = new(Seed);

    /// <summary>How many of the instances written so far are running above 90% CPU.</summary>
    public int BusyCount { get; private set; }

    public void Write(int number)
    {
        var state = Pick(States);
        var cpu = Math.Round(_random.NextDouble() * 100, 2);
        BusyCount += state == "running" && cpu > 90 ? 1 : 0;

        json.WriteStartObject();
        json.WriteString("id", $"i-{_random.NextInt64():x16}");
        json.WriteString("name", $"host-{number:d7}");
        json.WriteString("type", Pick(Types));
        json.WriteStartObject("state");
        json.WriteNumber("code", _random.Next(100));
        json.WriteString("name", state);
        json.WriteEndObject();
        json.WriteNumber("cpu", cpu);
        json.WriteNumber("memoryMb", Pick(MemorySizes));
        json.WriteBoolean("spot", Chance(0.2));
        var (month, day, hour) = (_random.Next(1, 13), _random.Next(1, 29), _random.Next(24));
        json.WriteString("launched", $"2026-{month:d2}-{day:d2}T{hour:d2}:00:00Z");
        json.WriteString("publicIp", Chance(0.3) ? $"203.0.113.{_random.Next(256)}" : null);
        json.WriteStartArray("tags");
        WriteTag("owner", Pick(Owners));
        WriteTag("env", Pick(Environments));
        json.WriteEndArray();
        WriteDisks();
        json.WriteString("note", Pick(Notes));
        json.WriteEndObject();
    }

    private void WriteTag(string key, string value)
    {
        json.WriteStartObject();
        json.WriteString("key", key);
        json.WriteString("value", value);
        json.WriteEndObject();
    }

    private void WriteDisks()
    {
        json.WriteStartArray("disks");
        foreach (var device in Devices.AsSpan(0, _random.Next(Devices.Length) + 1))
        {
            json.WriteStartObject();
            json.WriteString("device", device);
            json.WriteNumber("sizeGb", Pick(DiskSizes));
            json.WriteBoolean("encrypted", Chance(0.8));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];

    private bool Chance(double probability) => _random.NextDouble() < probability;
}
