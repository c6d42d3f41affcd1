BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
}

Describe 'Test-JmesExpression' {
    It 'writes a boolean for each piped expression, and no error' {
        $run = Invoke-Captured { 'a.b', 'a.', 'nope(a)', 'length()', '$x', '', $null, ('(' * 100000) | Test-JmesExpression }
        $run.Output | Should -Be (@($true) + @($false) * 7)
        $run.Errors | Should -HaveCount 0
    }

    It 'knows the names of -Variable' {
        Test-JmesExpression '$x' -Variable @{ x = 1 } | Should -BeTrue
    }

    It 'goes by -Dialect' {
        'Extended', 'Community', 'Classic' | ForEach-Object { Test-JmesExpression 'a ? b : c' -Dialect $_ } | Should -Be $true, $true, $false
    }
}

Describe 'Test-JmesExpression -Detailed' {
    It 'describes a valid expression' {
        $info = Test-JmesExpression 'b if a else c' -Detailed
        $info.Expression, $info.IsValid, $info.Normalized | Should -Be 'b if a else c', $true, 'a ? b : c'
        $info.ErrorKind, $info.Message, $info.Position | Should -Be $null, $null, $null
        $info.Warnings | Should -HaveCount 0
    }

    It 'describes an invalid one' {
        $info = Test-JmesExpression 'a | lenght(@)' -Detailed
        $info.IsValid, $info.ErrorKind, $info.Position | Should -Be $false, UnknownFunction, 4
        $info.Message | Should -Match 'length'
        $info.Normalized | Should -BeNullOrEmpty
        $info.Dialects | Should -HaveCount 0
    }

    It 'lists the dialects that accept <Expression>, whichever was asked for' -ForEach @(
        @{ Expression = 'a[0]'; Dialects = 'Extended', 'Community', 'Classic' }
        @{ Expression = 'a ? b : c'; Dialects = 'Extended', 'Community' }
        @{ Expression = 'unique(a)'; Dialects = 'Extended' }
    ) {
        (Test-JmesExpression $Expression -Detailed -Dialect Classic).Dialects | Should -Be $Dialects
    }

    It 'lists the warnings that the text alone justifies' {
        (Test-JmesExpression 'state == "running"' -Detailed).Warnings | Should -Match "'running'"
        (Test-JmesExpression 'state == running' -Detailed).Warnings | Should -HaveCount 0
    }
}
