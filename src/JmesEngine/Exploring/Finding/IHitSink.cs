namespace JmesEngine.Exploring.Finding;

/// <summary>Takes what a <see cref="PathFinder"/> finds.</summary>
internal interface IHitSink
{
    void OnHit(Hit hit);

    /// <summary>Is told of a key that comes again after hits in its earlier value have been delivered.</summary>
    void OnReplaced(string path, long? line);
}
