using System.Text.Encodings.Web;
using System.Text.Json;

namespace PSJmes.Bench;

public enum InventoryLayout
{
    Compact,
    Indented,
    Lines,
}

/// <summary>Writes a cloud inventory of any size. 100,000 instances make 43.5 MB when compact.</summary>
public static class Inventory
{
    private const int FlushSize = 1 << 16;

    /// <returns>How many instances are running above 90% CPU.</returns>
    public static int Write(string path, int count, InventoryLayout layout)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, FlushSize);
        using var json = new Utf8JsonWriter(file, new JsonWriterOptions
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = layout == InventoryLayout.Indented,
            IndentSize = 4,
            NewLine = "\n",
        });
        var instances = new InstanceWriter(json);
        if (layout == InventoryLayout.Lines)
        {
            WriteLines(file, json, instances, count);
        }
        else
        {
            WriteDocument(json, instances, count);
        }

        // Or the system would still be writing the file to disk during the first measurement.
        file.Flush(flushToDisk: true);
        return instances.BusyCount;
    }

    private static void WriteLines(Stream file, Utf8JsonWriter json, InstanceWriter instances, int count)
    {
        for (var number = 0; number < count; number++)
        {
            instances.Write(number);
            json.Flush();
            json.Reset();
            file.WriteByte((byte)'\n');
        }
    }

    private static void WriteDocument(Utf8JsonWriter json, InstanceWriter instances, int count)
    {
        json.WriteStartObject();
        json.WriteString("region", "eu-west-1");
        json.WriteStartArray("instances");
        for (var number = 0; number < count; number++)
        {
            instances.Write(number);
            if (json.BytesPending >= FlushSize)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
    }
}
