using PSJmes.Fuzz;
using SharpFuzz;

Action<byte[]> check = args.FirstOrDefault() switch
{
    "Expression" => ExpressionTarget.Check,
    "Document" => DocumentTarget.Check,
    _ => throw new ArgumentException("Name a target, Expression or Document, and then any inputs to replay."),
};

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
