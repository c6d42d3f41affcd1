using System.Management.Automation;
using System.Text;

namespace PSJmes.Input.Text;

/// <summary>
/// Piped lines that cannot have completed a document, and so can wait. Reading a line's notes costs more than
/// parsing it, and for lines that follow each other in one file the notes of the last are enough.
/// </summary>
internal sealed class LineBatch
{
    private const int MostLines = 128;
    private const int LongestLine = 1024;

    private readonly List<PSObject> _lines = [];
    private readonly StringBuilder _text = new();

    // At least this many brackets are open: only one that ends its line is counted, but every closing one.
    private int _open;

    public List<PSObject> Lines => _lines;

    /// <summary>Takes a line if it can wait. If not, the batch and then that line must be read.</summary>
    public bool TryAdd(PSObject line, string text)
    {
        _open = text.Length > LongestLine ? 0 : _open;
        var mayComplete = _open == 0;
        for (var i = 0; i < text.Length && !mayComplete; i++)
        {
            mayComplete = text[i] is '}' or ']' && --_open == 0;
        }

        _open += text is [.., '{' or '['] ? 1 : 0;
        if (mayComplete || _lines.Count == MostLines)
        {
            return false;
        }

        _text.Append(text).Append('\n');
        _lines.Add(line);
        return true;
    }

    public string JoinWith(string lastLine) => _text.Append(lastLine).ToString();

    public void Clear()
    {
        _lines.Clear();
        _text.Clear();
    }

    /// <summary>Forgets the brackets of a stream that has ended.</summary>
    public void Restart() => _open = 0;
}
