# The cases of Limits.Tests.ps1, which runs them in a child process. Each gives a short text, or an error's id.

function New-Case([string] $Name, [string] $Expected, [scriptblock] $Run) {
    @{ Name = $Name; Expected = $Expected; Run = $Run }
}

function Get-Nested([string] $Open, [string] $Core, [string] $Close, [int] $Depth) {
    $Open * $Depth + $Core + $Close * $Depth
}

function Get-NestedTable([int] $Depth) {
    $table = 1
    foreach ($level in 1..$Depth) { $table = @{ a = $table } }
    $table
}

function Get-LimitCase {
    New-Case 'arrays 1,024 deep, as JSON' 2049 { (Get-Nested '[' 1 ']' 1024 | jmes '@' -AsJson -Compress).Length }
    New-Case 'objects 1,024 deep, as objects' 1 { @(Get-Nested '{"a":' 1 '}' 1024 | jmes '@').Count }
    New-Case 'objects 1,024 deep, searched' 1024 { Get-Nested '{"a":' 1 '}' 1024 | jmes 'length(..a)' }
    New-Case 'arrays 1,024 deep, compared' True { Get-Nested '[' 1 ']' 1024 | jmes '@ == from_json(to_string(@))' }
    New-Case 'arrays 1,025 deep' LimitExceeded { Get-Nested '[' 1 ']' 1025 | jmes '@' }
    New-Case 'objects 1,025 deep, skipped' LimitExceeded { Get-Nested '{"a":' 1 '}' 1025 | jmes 'b' }
    New-Case '100,000 brackets' LimitExceeded { '[' * 100000 | jmes '@' }
    New-Case '100,000 brackets in a string' LimitExceeded { '[' * 100000 | jmes 'from_json(@)' -RawInput }
    New-Case '100,000 brackets in a literal' LimitExceeded { '1' | jmes "``$(Get-Nested '[' 1 ']' 100000)``" }
    New-Case 'a result 1,025 deep' LimitExceeded { Get-Nested '[' 1 ']' 1024 | jmes '[@]' -AsJson }
    New-Case 'a result 50,000 deep' LimitExceeded { '1' | jmes ('[@] | ' * 50000 + '@') }

    New-Case 'tables 1,024 deep' 6145 { (Get-NestedTable 1024 | jmes '@' -AsJson -Compress).Length }
    New-Case 'tables 1,025 deep' LimitExceeded { Get-NestedTable 1025 | jmes '@' -AsJson }
    New-Case 'tables 1,025 deep, searched' LimitExceeded { Get-NestedTable 1025 | jmes '..b' }
    New-Case 'tables 1,025 deep, compared' LimitExceeded {
        @{ a = Get-NestedTable 1025; b = Get-NestedTable 1025 } | jmes 'a == b'
    }

    New-Case '256 parentheses' 7 { '7' | jmes (Get-Nested '(' '@' ')' 256) }
    New-Case '257 parentheses' LimitExceeded { '7' | jmes (Get-Nested '(' '@' ')' 257) }
    New-Case '256 calls' 7 { '7' | jmes (Get-Nested 'abs(' '@' ')' 256) }
    New-Case '257 calls' LimitExceeded { '7' | jmes (Get-Nested 'abs(' '@' ')' 257) }
    New-Case '256 hashes' 1537 { ('7' | jmes (Get-Nested '{a: ' '@' '}' 256) -AsJson -Compress).Length }
    New-Case '257 hashes' LimitExceeded { '7' | jmes (Get-Nested '{a: ' '@' '}' 257) }
    New-Case '256 filters, normalized' True { (Test-JmesExpression (Get-Nested '[?' 'a' ']' 256) -Detailed).IsValid }
    New-Case '100,000 parentheses' LimitExceeded { '7' | jmes ('(' * 100000) }
    New-Case '100,000 negations' LimitExceeded { '7' | jmes ('!' * 100000 + '@') }
    New-Case '100,000 projections' LimitExceeded { '[]' | jmes ('[*]' * 100000) }
    New-Case '10,000 alternatives' 7 { '{"b":7}' | jmes ('a || ' * 10000 + 'b') }
    New-Case '10,000 additions' 10001 { '1' | jmes ('@ + ' * 10000 + '@') }
    New-Case '10,000 pipes' 7 { '7' | jmes ('@ | ' * 10000 + '@') }
    New-Case '10,000 names in a path' null { '{}' | jmes ('a.' * 10000 + 'a') -AsJson }

    New-Case '1,000,000 characters' 7 { '7' | jmes '@'.PadRight(1000000) }
    New-Case '1,000,001 characters' LimitExceeded { '7' | jmes '@'.PadRight(1000001) }

    New-Case '10,000 digits, written' 10000 { ('9' * 10000 | jmes '@').ToString().Length }
    New-Case '10,001 digits, written' LimitExceeded { '9' * 10001 | jmes '@' }
    New-Case '10,000 digits, computed with' 0 { '9' * 10000 | jmes '@ - @' }
    New-Case '10,001 digits, computed with' LimitExceeded { '9' * 10001 | jmes '@ - @' }
    New-Case '10,001 digits, copied as JSON' 10001 { ('9' * 10001 | jmes '@' -AsJson).Length }
    New-Case 'a number squared again and again' LimitExceeded { '99' | jmes ('@ * @ | ' * 40 + '@') }

    New-Case 'padding left to 1,000,000' 1000000 { '""' | jmes 'length(pad_left(@, `1000000`))' }
    New-Case 'padding left to 1,000,001' LimitExceeded { '""' | jmes 'pad_left(@, `1000001`)' }
    New-Case 'padding right to 1,000,000' 1000000 { '""' | jmes 'length(pad_right(@, `1000000`))' }
    New-Case 'padding right to 1,000,001' LimitExceeded { '""' | jmes 'pad_right(@, `1000001`)' }
}

# These take seconds, and the size of the stack plays no part.
function Get-CostlyCase {
    New-Case 'a document larger than the heap, counted' 300 { Get-HugeDocument | jmes 'length([?id == `1`])' }
    New-Case 'a pattern that backtracks a little' False { 'a' * 10 + '!' | jmes "@ ~= '^(a+)+\1$'" -RawInput }
    New-Case 'a pattern that backtracks for ever' LimitExceeded { 'a' * 60 + '!' | jmes "@ ~= '^(a+)+\1$'" -RawInput }
    New-Case 'a doubling string' LimitExceeded { '"ab"' | jmes ('@ + @ | ' * 40 + 'length(@)') }
    New-Case 'a doubling array' LimitExceeded { '[1]' | jmes ('@ + @ | ' * 40 + 'length(@)') }
    New-Case 'a doubling flattened array' LimitExceeded { '1' | jmes ('[@, @][] | ' * 40 + 'length(@)') }
    New-Case 'a doubling tree, as JSON' LimitExceeded { '1' | jmes ('[@, @] | ' * 40 + '@') -AsJson }
    New-Case 'a doubling tree, as objects' LimitExceeded { '1' | jmes ('[@, @] | ' * 40 + '@') }
    New-Case 'a tree that is too large for the heap, as objects' LimitExceeded { '1' | jmes ('[@, @] | ' * 23 + '@') }
    New-Case 'a doubling tree, searched' LimitExceeded { '1' | jmes ('{a: @, b: @} | ' * 40 + 'length(..a)') }
    New-Case 'doubling escapes' LimitExceeded { '"a"' | jmes ('to_string([@]) | ' * 40 + 'length(@)') }
    New-Case 'a document larger than the heap, kept' LimitExceeded { Get-HugeDocument | jmes 'reverse(@)' }
}

function Get-HugeDocument {
    $line = '{"id":1,"text":"' + 'x' * 1MB + '"},'
    '['
    foreach ($index in 1..300) { $line }
    ']'
}

function Invoke-Case([string] $Place, [hashtable[]] $Case) {
    $ErrorActionPreference = 'Stop'
    foreach ($one in $Case) {
        $outcome = try { & $one.Run } catch { ($_.FullyQualifiedErrorId -split ',')[0] }
        "$Place|$($one.Name)|$outcome"
    }
}

# A script block cannot be a thread's start, so an expression tree calls a PowerShell that stays on that thread.
function Invoke-OnSmallThread([string] $Script) {
    $runspace = [runspacefactory]::CreateRunspace()
    $runspace.ThreadOptions = 'UseCurrentThread'
    $runspace.Open()
    $lines = [Collections.Generic.List[string]]::new()
    $shell = [powershell]::Create().AddScript("foreach (`$line in & {$Script}) { `$args[0].Add(`$line) }")
    $shell.AddArgument($lines).Runspace = $runspace

    $invoke = [powershell].GetMethods() |
        Where-Object { $_.Name -eq 'Invoke' -and -not $_.IsGenericMethod -and -not $_.GetParameters() }
    $call = [Linq.Expressions.Expression]::Call([Linq.Expressions.Expression]::Constant($shell), $invoke)
    $start = [Linq.Expressions.Expression]::Lambda(
        [Threading.ThreadStart], $call, [Linq.Expressions.ParameterExpression[]] @()).Compile()
    $thread = [Threading.Thread]::new($start, 256KB)
    $thread.Start()
    $thread.Join()
    $lines
}
