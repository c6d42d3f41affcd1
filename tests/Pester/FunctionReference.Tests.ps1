BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'docs/functions.md' {
    It 'is what the function table and its examples give today (run ./build.ps1 Docs if not)' {
        $written = Get-Content -LiteralPath (Join-Path $RepositoryRoot 'docs/functions.md') -Encoding UTF8
        $made = & (Join-Path $RepositoryRoot 'build/Get-FunctionReference.ps1')

        $made -join "`n" | Should -BeExactly ($written -join "`n")
    }
}
