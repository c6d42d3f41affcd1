# The command line that starts another process of the running PowerShell. The Pester tests use it too, also on 5.1.
function Get-HostCommand {
    $program = [Diagnostics.Process]::GetCurrentProcess().MainModule.FileName
    $program
    # As a .NET tool, PowerShell is a DLL that dotnet runs.
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') {
        Join-Path $PSHOME 'pwsh.dll'
    }
    '-NoProfile'
    '-NonInteractive'
}
