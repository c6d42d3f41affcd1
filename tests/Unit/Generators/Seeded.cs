using CsCheck;

namespace PSJmes.Tests.Unit.Generators;

/// <summary>Runs a property on the same samples every time. CsCheck's own seed fixes only the first sample.</summary>
internal static class Seeded
{
    private const int ShrinkAttempts = 5_000;

    public static void ForAll<T>(this Gen<T> generator, int samples, Action<T> property)
    {
        var random = new PCG(stream: 1, seed: 20_260_101);
        for (var i = 0; i < samples; i++)
        {
            var seed = random.ToString();
            var sample = generator.Generate(random, null, out _);
            try
            {
                property(sample);
            }
            catch (Exception)
            {
                // Fails again from the same seed, and reports the smallest sample that it finds.
                generator.Sample(property, seed: seed, iter: ShrinkAttempts, threads: 1);
                throw;
            }
        }
    }
}
