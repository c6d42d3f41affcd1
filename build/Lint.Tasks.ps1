# The analyzers run in the compiler, where Directory.Build.props makes their warnings errors.
function Invoke-Lint {
    Invoke-MSBuild build 'PSJmes.sln'
    Invoke-Program 'dotnet', 'format', "$RepositoryRoot/PSJmes.sln", '--verify-no-changes', '--no-restore'
}
