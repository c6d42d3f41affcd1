using SharpFuzz;

// The target X is the method Check of the class XTarget.
var target = Type.GetType($"PSJmes.Fuzz.{args.FirstOrDefault()}Target");
var check = target?.GetMethod("Check")?.CreateDelegate<Action<byte[]>>()
    ?? throw new ArgumentException("Name a target, such as Document, and then any inputs to replay.");

if (args.Length == 1)
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        check(bytes.ToArray());
    });
}

var failures = 0;
foreach (var file in args.Skip(1))
{
    try
    {
        check(File.ReadAllBytes(file));
    }
    catch (Exception fault)
    {
        failures++;
        Console.WriteLine($"{file}{Environment.NewLine}{fault}");
    }
}

return failures == 0 ? 0 : 1;
