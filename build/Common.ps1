# The folders and tools that every task uses.

. "$PSScriptRoot/HostCommand.ps1"

$RepositoryRoot = Split-Path $PSScriptRoot
$ArtifactsFolder = Join-Path $RepositoryRoot 'artifacts'
$ModuleFolder = Join-Path $RepositoryRoot 'out' 'PSJmes'
$ModuleManifest = Join-Path $ModuleFolder 'PSJmes.psd1'

function Invoke-Program([string[]] $CommandLine) {
    $program, [string[]] $arguments = $CommandLine
    & $program @arguments | Out-Host
    if ($LASTEXITCODE -ne 0) {
        throw "Exit code $LASTEXITCODE from: $($CommandLine | Select-Object -First 3)"
    }
}

function Invoke-MSBuild([string] $Verb, [string] $Project, [string[]] $Option = @()) {
    Invoke-Program (@('dotnet', $Verb, (Join-Path $RepositoryRoot $Project), '-c', 'Release', '-v', 'quiet') + $Option)
}

function Reset-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
    [IO.Directory]::CreateDirectory($Path).FullName
}

# Returns the folder of a package in NuGet's cache.
function Restore-Package([string] $Id, [string] $Version) {
    $cache = @(dotnet nuget locals global-packages --list --force-english-output) -match '^global-packages: ' -replace '^\S+ '
    $folder = Join-Path $cache[0] $Id.ToLowerInvariant() $Version
    # NuGet writes this file last.
    if (-not (Test-Path -LiteralPath "$folder/.nupkg.metadata")) {
        Invoke-Program 'dotnet', 'restore', "$PSScriptRoot/Download/Download.csproj", '-v', 'quiet', "-p:DownloadId=$Id", "-p:DownloadVersion=$Version"
    }
    $folder
}
