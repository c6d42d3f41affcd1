BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-ShownLine([object] $Item, [int] $Width = 200) {
        ($Item | Out-String -Width $Width) -replace '\x1B\[[\d;]*m' -split '\r?\n' -match '\S'
    }

    function Get-ShownLabel([string] $Expression) {
        (Get-ShownLine (Test-JmesExpression $Expression -Detailed)) -match '^\w' -replace ' .*'
    }
}

Describe 'The default view of a function' {
    It 'is a row of signature and summary' {
        $function = Get-JmesFunction abs
        $header, $null, $row = Get-ShownLine $function
        -split $header | Should -Be 'Signature', 'Summary'
        $row.Trim() -split ' {2,}' | Should -Be $function.Signature, $function.Summary
    }

    It 'cuts nothing off in a narrow console' {
        $functions = Get-JmesFunction
        $rows = Get-ShownLine $functions 80 | Select-Object -Skip 2
        (-join $rows -replace '\s').Length | Should -Be (-join ($functions.Signature + $functions.Summary) -replace '\s').Length
    }
}

Describe 'The default view of a tested expression' {
    It 'shows <Labels> for <Expression>' -ForEach @(
        @{ Expression = 'a.b'; Labels = 'Expression', 'IsValid', 'Normalized', 'Dialects' }
        @{ Expression = 'a == true'; Labels = 'Expression', 'IsValid', 'Normalized', 'Warnings', 'Dialects' }
        @{ Expression = ']'; Labels = 'Expression', 'IsValid', 'ErrorKind', 'Position', 'Message' }
    ) {
        Get-ShownLabel $Expression | Should -Be $Labels
    }
}

Describe 'The format file' {
    It 'is loaded in silence by the first <_>, not by the import' -ForEach 'Get-JmesFunction abs', 'Test-JmesExpression a -Detailed' {
        $run = Invoke-ChildProcess -ArgumentList $_ {
            param([string] $Command)
            @(Get-FormatData PSJmes.*).Count
            $WhatIfPreference = $true
            $shown = & ([scriptblock]::Create("$Command | Out-String"))
            $shown -match 'Example|ErrorKind'
            @(Get-FormatData PSJmes.*).Count
            $Error.Count
        }
        $run.Output | Should -Be '0', 'False', '2', '0'
    }
}
