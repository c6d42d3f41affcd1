# The analyzers run in the compiler, where Directory.Build.props makes their warnings errors.
function Invoke-Lint {
    Invoke-MSBuild build 'PSJmes.sln'
    Invoke-Program 'dotnet', 'format', "$RepositoryRoot/PSJmes.sln", '--verify-no-changes', '--no-restore'
    # These are outside the solution; the analyzers see them when their own tasks build them.
    foreach ($folder in 'Fuzz', 'Mono', 'Package', 'PowerShell74') {
        Invoke-Program 'dotnet', 'format', 'whitespace', "$RepositoryRoot/tests/$folder", '--folder', '--verify-no-changes'
    }
}
