using JmesEngine;

namespace PSJmes.Commands;

internal static class Dialects
{
    public static JmesDialect[] Where(Predicate<JmesDialect> test) =>
        Array.FindAll([JmesDialect.Extended, JmesDialect.Community, JmesDialect.Classic], test);
}
