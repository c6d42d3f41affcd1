# Lays out out/PSJmes, the module as it is published.

function Build-Module {
    Invoke-MSBuild build 'src/PSJmes/PSJmes.csproj'

    $null = Reset-Folder $ModuleFolder
    foreach ($framework in 'net8.0', 'netstandard2.0') {
        Get-ChildItem -LiteralPath "$ArtifactsFolder/bin/PSJmes/release_$framework" -Filter *.dll |
            Copy-Item -Destination (Reset-Folder "$ModuleFolder/$framework")
    }
    Copy-Item -Destination $ModuleFolder -LiteralPath @(
        "$RepositoryRoot/PSJmes.psd1"
        "$RepositoryRoot/LICENSE"
        "$ArtifactsFolder/bin/PSJmes.Loader/release/PSJmes.Loader.dll")
    Copy-Item -LiteralPath "$RepositoryRoot/src/PSJmes.Loader/PSJmes.Edition.psd1" -Destination (Reset-Folder "$ModuleFolder/edition")
    Add-CodeForThisMachine
    Write-ThirdPartyNotice
    Build-Help
    Write-Host "Built $ModuleManifest"
}

function Invoke-Example {
    $example = "Get-Content examples/x.json | Select-Jmes 'foo ? bar : baz'"
    Write-Host "PS> $example"
    # In another process, because a loaded DLL could not be replaced by the next build.
    Invoke-Program ((Get-HostCommand) + '-WorkingDirectory', $RepositoryRoot, '-Command',
        "Import-Module ./out/PSJmes/PSJmes.psd1 -ErrorAction Stop; $example")
}
