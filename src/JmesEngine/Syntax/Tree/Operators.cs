namespace JmesEngine.Syntax.Tree;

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
