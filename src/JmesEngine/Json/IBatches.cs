namespace JmesEngine.Json;

/// <summary>Tells the reader what other threads can do with the values that they read.</summary>
internal interface IBatches
{
    Batch ForItems(ISelection array);

    Batch ForDocuments();
}
