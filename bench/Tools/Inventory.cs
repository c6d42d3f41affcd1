using System.IO.Compression;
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
            WriteLines(file, json, instances, first: 0, count);
        }
        else
        {
            WriteDocument(json, instances, count);
        }

        // Or the system would still be writing the file to disk during the first measurement.
        file.Flush(flushToDisk: true);
        return instances.BusyCount;
    }

    /// <summary>Spreads JSON Lines over the files of a folder.</summary>
    /// <returns>How many instances are running above 90% CPU.</returns>
    public static int WriteFiles(string folder, int fileCount, int linesEach, bool isGzip)
    {
        Directory.CreateDirectory(folder);
        using var json = new Utf8JsonWriter(
            Stream.Null, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        var instances = new InstanceWriter(json);
        for (var number = 0; number < fileCount; number++)
        {
            using var file = File.Create(Path.Combine(folder, $"part-{number:d5}.json{(isGzip ? ".gz" : "")}"));
            using Stream text = isGzip ? new GZipStream(file, CompressionLevel.Optimal) : file;
            var lines = new MemoryStream();
            json.Reset(lines);
            WriteLines(lines, json, instances, number * linesEach, linesEach);
            lines.WriteTo(text);
        }

        return instances.BusyCount;
    }

    private static void WriteLines(Stream file, Utf8JsonWriter json, InstanceWriter instances, int first, int count)
    {
        for (var number = first; number < first + count; number++)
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
