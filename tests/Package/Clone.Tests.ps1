BeforeAll {
    . "$PSScriptRoot/../Pester/Support.ps1"
}

# A clone has what is committed, not the working tree.
Describe 'A clone in a folder with a space in its name' {
    BeforeAll {
        git clone --quiet ([UriBuilder]@{ Scheme = 'file'; Host = ''; Path = $RepositoryRoot }).Uri.AbsoluteUri "$TestDrive/my projects/PSJmes"
        Push-Location -LiteralPath "$TestDrive/my projects/PSJmes" -ErrorAction Stop
    }

    AfterAll {
        Pop-Location
    }

    It 'builds and runs the example' {
        $output = dotnet tool exec PowerShell -- ./build.ps1 Example
        $LASTEXITCODE | Should -Be 0 -Because "$output"
        $output[-1] | Should -Be 'foo is true, so this is bar'
    }

    # One file stands for the suite, which has already run in the checkout.
    It 'runs Pester tests' {
        $output = dotnet tool exec PowerShell -- ./build.ps1 Pester Manifest -NoBuild
        $LASTEXITCODE | Should -Be 0 -Because "$output"
    }
}
