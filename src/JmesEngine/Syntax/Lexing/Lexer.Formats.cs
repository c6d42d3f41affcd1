namespace JmesEngine.Syntax.Lexing;

// f'text {hole} text'. A hole holds ordinary tokens, so it may use any quote and hold other f-strings.
internal sealed partial class Lexer
{
    private OpenFormat? _format;

    private void StartFormat(char quote)
    {
        _format = new OpenFormat(quote, _format);
        Add(TokenKind.FormatStart, _position + 2);
        ReadFormatText(_format);
    }

    private void ReadBraceInHole(OpenFormat format, char brace)
    {
        if (brace == '}' && format.OpenBraces == 0)
        {
            Add(TokenKind.HoleEnd, _position + 1);
            ReadFormatText(format);
            return;
        }

        format.OpenBraces += brace == '{' ? 1 : -1;
        Add(SymbolKind(brace), _position + 1);
    }

    /// <summary>Reads text up to the next hole or the closing quote, and that too.</summary>
    private void ReadFormatText(OpenFormat format)
    {
        var end = _position;
        while (end < _text.Length)
        {
            var c = _text[end];
            var next = At(end + 1);
            if (c == '\\' ? next == '\\' || next == format.Quote : c is '{' or '}' && next == c)
            {
                end += 2;
            }
            else if (c is '{' or '}' || c == format.Quote)
            {
                break;
            }
            else
            {
                end++;
            }
        }

        Add(TokenKind.FormatText, end);
        if (At(end) == format.Quote)
        {
            _format = format.Outer;
            Add(TokenKind.FormatEnd, end + 1);
        }
        else if (end < _text.Length)
        {
            Add(_text[end] == '{' ? TokenKind.HoleStart : TokenKind.Unknown, end + 1);
        }
    }

    private sealed class OpenFormat(char quote, OpenFormat? outer)
    {
        public char Quote => quote;

        public OpenFormat? Outer => outer;

        public int OpenBraces { get; set; }
    }
}
