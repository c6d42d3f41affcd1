using System.Diagnostics;

namespace PSJmes.Bench;

/// <summary>Runs jq outside the pipeline, which would charge it a string for each line of output.</summary>
public static class Jq
{
    public static Stream Run(params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("jq", arguments) { RedirectStandardOutput = true })!;
        var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        output.Position = 0;
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"jq ended with {process.ExitCode}.");
    }
}
