namespace JmesEngine;

/// <summary>The variety of JMESPath that an expression is written in.</summary>
public enum JmesDialect
{
    /// <summary>Community, plus more operators and functions, and literals that need no backticks.</summary>
    Extended,

    /// <summary>The JMESPath Community specification exactly.</summary>
    Community,

    /// <summary>JMESPath as <c>aws --query</c>, <c>az --query</c> and Ansible run it.</summary>
    Classic,
}
