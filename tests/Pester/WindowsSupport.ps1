# CommandSupport.ps1, and what the tests that only Windows can run share.

. (Join-Path $PSScriptRoot 'CommandSupport.ps1')

# Runs a script while another process has a file open, and lets others do with it what -Share says.
function Invoke-WhileOpen([string] $Path, [IO.FileAccess] $Access, [IO.FileShare] $Share, [scriptblock] $Script) {
    $hold = @(
        "`$file = [IO.File]::Open(`$env:PSJMES_FILE, 'Open', '$Access', '$Share')"
        "[Console]::WriteLine('open')"
        '$null = [Console]::In.ReadLine()'
    )
    $program, $arguments = @(Get-HostCommand) + '-Command', ($hold -join '; ')
    $start = [Diagnostics.ProcessStartInfo]::new($program, '"' + ($arguments -join '" "') + '"')
    $start.UseShellExecute = $false
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
    $start.EnvironmentVariables['PSJMES_FILE'] = $Path

    $holder = [Diagnostics.Process]::Start($start)
    try {
        $holder.StandardOutput.ReadLine() | Should -Be open
        & $Script
    }
    finally {
        $holder.StandardInput.Close()
        $holder.WaitForExit()
        $holder.Dispose()
    }
}
