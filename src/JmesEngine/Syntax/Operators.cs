namespace JmesEngine.Syntax;

internal enum UnaryOperator
{
    Not,
    Minus,
    Plus,
}

internal enum BinaryOperator
{
    Pipe,
    Coalesce,
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Matches,
    Has,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    FloorDivide,
}

/// <summary>What may follow <c>as</c>.</summary>
internal enum CastType
{
    Int,
    Float,
    String,
    Bool,
    Array,
    Object,
}
