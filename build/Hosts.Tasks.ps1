# The other places where the module has to work.

function Get-PowerShell74Command {
    $folder = Join-Path $ArtifactsFolder 'PowerShell74'
    Invoke-MSBuild publish 'tests/PowerShell74/PowerShell74.csproj' '--output', $folder

    # PowerShell looks for its modules beside the program. The SDK has no ThreadJob, so ours is lent.
    $modules = Reset-Folder "$folder/Modules"
    Get-ChildItem -LiteralPath "$folder/runtimes/$($IsWindows ? 'win' : 'unix')/lib/net8.0/Modules" |
        Copy-Item -Destination $modules -Recurse
    Get-ChildItem -LiteralPath "$PSHOME/Modules" -Filter *ThreadJob | Copy-Item -Destination $modules -Recurse

    (Join-Path $folder ($IsWindows ? 'pwsh.exe' : 'pwsh')), '-NoProfile', '-NonInteractive'
}

# Its default policy on Windows 10 and 11 lets no script run.
function Get-WindowsPowerShellCommand {
    'powershell.exe', '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
}

# A copy of the module whose manifest always takes the build for Windows PowerShell.
function New-NetStandardModule {
    $folder = Reset-Folder "$ArtifactsFolder/NetStandard"
    Copy-Item -LiteralPath $ModuleFolder -Destination $folder -Recurse
    Remove-Item -LiteralPath "$folder/PSJmes/net8.0" -Recurse
    $manifest = Join-Path $folder 'PSJmes' 'PSJmes.psd1'
    Set-Content -LiteralPath $manifest -Value (Get-Content -LiteralPath $manifest -Raw).Replace('net8.0/', 'netstandard2.0/')
    $manifest
}

function Invoke-MonoTest {
    $folder = Reset-Folder "$ArtifactsFolder/Mono"
    [IO.Compression.ZipFile]::ExtractToDirectory((Get-ModulePackage), $folder)
    Invoke-MSBuild build 'tests/Mono/MonoSuites.csproj'

    # Only the program joins the packaged files, so every library that it runs on is theirs.
    $program = Copy-Item -LiteralPath "$ArtifactsFolder/bin/MonoSuites/release/MonoSuites.exe" -Destination "$folder/netstandard2.0" -PassThru
    Invoke-Program 'mono', $program, $SuitesFolder, (Get-ResultFile 'mono.public.count')
}
