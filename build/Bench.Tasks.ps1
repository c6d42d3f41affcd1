function Invoke-Benchmark([string[]] $Name, [double] $Scale) {
    Invoke-MSBuild build 'bench/Tools/PSJmes.Bench.csproj'
    # In another process, because a loaded DLL could not be replaced by the next build.
    Invoke-Program ((Get-HostCommand) + @(
            '-File', "$RepositoryRoot/bench/Invoke-Benchmark.ps1", '-Manifest', $ModuleManifest,
            '-Tools', "$ArtifactsFolder/bin/PSJmes.Bench/release/PSJmes.Bench.dll",
            '-DataFolder', "$ArtifactsFolder/bench", '-Scale', "$Scale"
            # As an argument of its own, a wildcard would be expanded to file names on Linux and macOS.
            if ($Name) { "-Name:$($Name -join ',')" }))
}
