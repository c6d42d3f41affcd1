# Support.ps1, and what the tests of the commands share.

. (Join-Path $PSScriptRoot 'Support.ps1')

# Runs a script and sorts what it writes by stream. Ids holds the kind of each error.
function Invoke-Captured([scriptblock] $Script) {
    $ErrorActionPreference = 'Continue'
    $captured = @{ Output = @(); Errors = @(); Warnings = @(); Verbose = @() }
    & { try { & $Script } catch { $captured.IsTerminating = $true; $_ } } *>&1 | ForEach-Object {
        if ($_ -is [Management.Automation.ErrorRecord]) { $captured.Errors += $_ }
        elseif ($_ -is [Management.Automation.WarningRecord]) { $captured.Warnings += $_.Message }
        elseif ($_ -is [Management.Automation.VerboseRecord]) { $captured.Verbose += $_.Message }
        else { $captured.Output += , $_ }
    }
    $captured.Ids = @($captured.Errors | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
    $captured
}

# Writes a file in the test drive, in UTF-8 unless told otherwise, and returns its path.
function New-TestFile([string] $Name, [string] $Text, [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
    $path = Join-Path $TestDrive $Name
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($path))
    [IO.File]::WriteAllBytes($path, [byte[]] ($Encoding.GetPreamble() + $Encoding.GetBytes($Text)))
    $path
}

function Compress-TestFile([string] $Path) {
    $bytes = [IO.File]::ReadAllBytes($Path)
    $stream = [IO.Compression.GZipStream]::new([IO.File]::Create("$Path.gz"), [IO.Compression.CompressionMode]::Compress)
    $stream.Write($bytes, 0, $bytes.Length)
    $stream.Dispose()
    "$Path.gz"
}

function Test-FileIsClosed([string] $Path) {
    try {
        [IO.File]::Open($Path, 'Open', 'ReadWrite', 'None').Dispose()
        $true
    }
    catch [IO.IOException] {
        $false
    }
}

# The JSON that a live value is seen as.
function ConvertTo-SeenJson([object] $Value) {
    Select-Jmes 'v' -InputObject @{ v = $Value } -AsJson -Compress -ErrorAction Stop
}

# Runs a script while no time passes for the module, however busy the machine is.
function Invoke-InNoTime([scriptblock] $Script) {
    $isStopped = [PSJmes.JmesFunctionInfo].Assembly.GetType('PSJmes.Input.Live.Clock').GetProperty('IsStopped')
    $isStopped.SetValue($null, $true)
    try { & $Script } finally { $isStopped.SetValue($null, $false) }
}

# Defines the .NET types of TestTypes.cs, once in a process.
function Import-TestType {
    if (-not ('PSJmesTests.Numbers' -as [type])) {
        Add-Type -TypeDefinition ([IO.File]::ReadAllText("$RepositoryRoot/tests/Pester/TestTypes.cs"))
    }
}
