# Makes and publishes the two packages: the module for a PowerShell repository, the engine for NuGet.

$PackageFolder = Join-Path $RepositoryRoot 'out' 'packages'

function New-Package {
    Add-CodeForPackage
    $null = Reset-Folder $PackageFolder
    Compress-PSResource -Path $ModuleFolder -DestinationPath $PackageFolder
    Invoke-MSBuild pack 'src/JmesEngine/JmesEngine.csproj' '--no-build', '--output', $PackageFolder
    Get-ChildItem -LiteralPath $PackageFolder | ForEach-Object { Write-Host "Packed $_" }
}

function Get-ModulePackage {
    (Get-ChildItem -LiteralPath $PackageFolder -Filter 'PSJmes.*.nupkg').FullName
}

function Publish-Package([string] $Repository, [string] $ApiKey) {
    if (-not $Repository) {
        throw 'Name a registered repository with -Repository.'
    }
    $key = $ApiKey ? @{ ApiKey = $ApiKey } : @{}
    Publish-PSResource -NupkgPath (Get-ModulePackage) -Repository $Repository @key
}
