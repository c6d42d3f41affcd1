# The other places where the module has to work.

# Builds one of the hosts in tests/, and returns its folder.
function Publish-PowerShell([string] $Project, [string] $RuntimeFolder) {
    $folder = Join-Path $ArtifactsFolder $Project
    Invoke-MSBuild publish "tests/$Project/$Project.csproj" '--output', $folder

    # PowerShell looks for its modules beside the program. The SDK has no ThreadJob, so ours is lent.
    $modules = Reset-Folder "$folder/Modules"
    Get-ChildItem -LiteralPath "$folder/runtimes/$RuntimeFolder/Modules" | Copy-Item -Destination $modules -Recurse
    Get-ChildItem -LiteralPath "$PSHOME/Modules" -Filter *ThreadJob | Copy-Item -Destination $modules -Recurse
    $folder
}

function Get-PowerShell74Command {
    $folder = Publish-PowerShell 'PowerShell74' "$($IsWindows ? 'win' : 'unix')/lib/net8.0"
    (Join-Path $folder ($IsWindows ? 'pwsh.exe' : 'pwsh')), '-NoProfile', '-NonInteractive'
}

# Its default policy on Windows 10 and 11 lets no script run.
function Get-WindowsPowerShellCommand {
    'powershell.exe', '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
}

# A copy of the module that always takes the build for Windows PowerShell.
function New-NetStandardModule {
    $folder = Reset-Folder "$ArtifactsFolder/NetStandard"
    Copy-Item -LiteralPath $ModuleFolder -Destination $folder -Recurse
    Remove-Item -LiteralPath "$folder/PSJmes/net8.0" -Recurse
    $choice = "$folder/PSJmes/edition/PSJmes.Edition.psd1"
    Set-Content -LiteralPath $choice -Value (Get-Content -LiteralPath $choice -Raw).Replace('net8.0/', 'netstandard2.0/')
    Join-Path $folder 'PSJmes' 'PSJmes.psd1'
}

function Invoke-MonoTest {
    $folder = Reset-Folder "$ArtifactsFolder/Mono"
    [IO.Compression.ZipFile]::ExtractToDirectory((Get-ModulePackage), $folder)
    Invoke-MSBuild build 'tests/Mono/MonoSuites.csproj'

    # Only the program joins the packaged files, so every library that it runs on is theirs.
    $program = Copy-Item -LiteralPath "$ArtifactsFolder/bin/MonoSuites/release/MonoSuites.exe" -Destination "$folder/netstandard2.0" -PassThru
    Invoke-Program 'mono', $program, $SuitesFolder, (Get-ResultFile 'mono')
}
