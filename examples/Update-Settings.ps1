#Requires -Modules PSJmes

<#
.SYNOPSIS
Changes a few values of a settings file and leaves all other text as it was.

.DESCRIPTION
Sets the log level, turns on TLS for the web hosts, and removes the Debug section in production.
Comments, layout and the encoding are kept. A second run changes nothing.

.EXAMPLE
./Update-Settings.ps1 -LogLevel Error
Prints the sample settings as they would be.

.EXAMPLE
./Update-Settings.ps1 appsettings.json -InPlace -WhatIf
Lists the changes, and makes none.

.EXAMPLE
./Update-Settings.ps1 appsettings.json -InPlace
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The settings file.
    [string] $Path = "$PSScriptRoot/data/settings.json",

    [ValidateSet('Debug', 'Information', 'Warning', 'Error')]
    [string] $LogLevel = 'Warning',

    # Change the file. Without it the edited text goes to the pipeline.
    [switch] $InPlace
)

$changes = @'
Logging.Level = $level,
Hosts[?Role == 'web'].Tls = $true,
Debug = DELETE when $.Environment == 'production'
'@
$update = @{ Expression = $changes; Variable = @{ level = $LogLevel }; ErrorAction = 'Stop' }

if ($InPlace) {
    Update-Jmes @update -LiteralPath $Path
}
else {
    Get-Content -LiteralPath $Path -Raw -Encoding UTF8 | Update-Jmes @update
}
