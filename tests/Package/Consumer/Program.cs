using JmesEngine;

Console.WriteLine(JmesExpression.Parse("foo ? bar : baz").Evaluate("""{"foo": false, "bar": 1, "baz": 2}"""));

try
{
    _ = JmesExpression.Parse("foo ? bar : baz", new JmesOptions { Dialect = JmesDialect.Classic });
}
catch (JmesException error)
{
    Console.WriteLine(error.Kind);
}
