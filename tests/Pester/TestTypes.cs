// Objects that a script cannot make. In C# 5, which is what Windows PowerShell compiles.
using System;
using System.Collections;
using System.Collections.Generic;

namespace PSJmesTests
{
    /// <summary>Counts from 0 up to Limit, or for ever, and records how it was read.</summary>
    public class Numbers : IEnumerable
    {
        public long Limit = long.MaxValue;
        public bool FailsAtLimit;
        public int PauseMilliseconds;
        public int Started;
        public int Closed;
        public long Read;

        public IEnumerator GetEnumerator()
        {
            Started++;
            try
            {
                for (long number = 0; number < Limit; number++)
                {
                    Read++;
                    System.Threading.Thread.Sleep(PauseMilliseconds);
                    yield return number;
                }

                if (FailsAtLimit)
                {
                    throw new InvalidOperationException("The connection was lost.");
                }
            }
            finally
            {
                Closed++;
            }
        }
    }

    public class Faulty
    {
        public int Reads;

        public string Name { get { return "faulty"; } }

        public int Counted { get { return ++Reads; } }

        public string Broken { get { throw new InvalidOperationException("Access is denied."); } }

        public override string ToString() { throw new InvalidOperationException("No text."); }
    }

    public class Chain
    {
        public int Level { get; set; }

        public Chain Next { get { return new Chain { Level = Level + 1 }; } }

        public override string ToString() { return "level " + Level; }
    }

    public class Secretive
    {
        public Faulty Inner = new Faulty();
    }

    public class ReadOnlyPairs : IReadOnlyDictionary<string, int>
    {
        private readonly Dictionary<string, int> _pairs = new Dictionary<string, int> { { "a", 1 }, { "Count", 7 } };

        public int Count { get { return _pairs.Count; } }

        public IEnumerable<string> Keys { get { return _pairs.Keys; } }

        public IEnumerable<int> Values { get { return _pairs.Values; } }

        public int this[string key] { get { return _pairs[key]; } }

        public bool ContainsKey(string key) { return _pairs.ContainsKey(key); }

        public bool TryGetValue(string key, out int value) { return _pairs.TryGetValue(key, out value); }

        public IEnumerator<KeyValuePair<string, int>> GetEnumerator() { return _pairs.GetEnumerator(); }

        IEnumerator IEnumerable.GetEnumerator() { return GetEnumerator(); }
    }
}
