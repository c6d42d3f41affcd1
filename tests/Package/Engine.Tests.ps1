BeforeAll {
    . "$PSScriptRoot/../Pester/Support.ps1"
    $packages = Join-Path $RepositoryRoot 'out' 'packages'
}

Describe 'The engine package' {
    It 'has the version of the module' {
        "$packages/JmesEngine.$((Get-Module PSJmes).Version).nupkg" | Should -Exist
    }

    It 'runs a query in a program that restores it from a folder' {
        Copy-Item -LiteralPath "$PSScriptRoot/Consumer" -Destination $TestDrive -Recurse
        # A cache of its own, since the user's may hold an earlier build of this version.
        $log = dotnet build "$TestDrive/Consumer" --source $packages --packages "$TestDrive/cache" --output "$TestDrive/bin"
        $LASTEXITCODE | Should -Be 0 -Because "$log"

        dotnet "$TestDrive/bin/Consumer.dll" | Should -Be '2', 'Syntax'
    }
}
