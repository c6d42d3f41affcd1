# Writes the lines of docs/functions.md from the function table of the imported module, and runs each example.
[CmdletBinding()]
param()

function Format-Code([string] $Text) {
    $fence = if ($Text.Contains('`')) { '``' } else { '`' }
    $fence + $Text.Replace('|', '\|') + $fence
}

$headings = [ordered]@{
    Classic   = 'In every dialect'
    Community = 'In Community and Extended'
    Extended  = 'In Extended alone'
}

'# Functions'
''
'`Get-JmesFunction` lists the same functions at the prompt. In a signature, `[x]` is optional, `x...` repeats, and'
'`&x` is an expression that the function evaluates on each item.'
'[The language](language.md) says how to call a function as a method, and what a null argument gives.'
''
'<!-- Made from the function table by ./build.ps1 Docs. -->'

$listed = @{}
foreach ($dialect in $headings.Keys) {
    ''
    "## $($headings[$dialect])"
    ''
    '| Function | Gives | Example | Result |'
    '|---|---|---|---|'
    foreach ($function in Get-JmesFunction -Dialect $dialect | Where-Object { -not $listed[$_.Name] }) {
        $listed[$function.Name] = $true
        $result = '{}' | Select-Jmes $function.Example -Dialect $dialect -AsJson -Compress -ErrorAction Stop
        $summary = $function.Summary -replace '[*\[$]', '\$0'
        "| $(Format-Code $function.Signature) | $summary | $(Format-Code $function.Example) | $(Format-Code $result) |"
    }
}
