# The analyzers run in the compiler, where Directory.Build.props makes their warnings errors.
function Invoke-Lint {
    Invoke-MSBuild build 'PSJmes.sln'
    Invoke-MSBuild build 'tests/Fuzz/PSJmes.Fuzz.csproj'
    Invoke-Program 'dotnet', 'format', "$RepositoryRoot/PSJmes.sln", '--verify-no-changes', '--no-restore'
    # Not all tests are in the solution. The analyzers see the others when their own tasks build them.
    Invoke-Program 'dotnet', 'format', 'whitespace', "$RepositoryRoot/tests", '--folder', '--verify-no-changes'
}
