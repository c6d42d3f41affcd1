#Requires -Modules PSJmes

<#
.SYNOPSIS
Changes a few values of a settings file and leaves the others as they were.

.DESCRIPTION
Sets the log level, turns on TLS for the web hosts, and removes the Debug section in production.
The order of keys and the text of numbers and dates are kept. Comments and the file's own indentation are not.

.EXAMPLE
./Update-Settings.ps1 -LogLevel Error
Prints the sample settings as they would be.

.EXAMPLE
./Update-Settings.ps1 appsettings.json -InPlace
#>
[CmdletBinding(SupportsShouldProcess)]
param(
    # The settings file.
    [string] $Path = "$PSScriptRoot/data/settings.json",

    [ValidateSet('Debug', 'Information', 'Warning', 'Error')]
    [string] $LogLevel = 'Warning',

    # Write the result back to the file. Without it the JSON goes to the pipeline.
    [switch] $InPlace
)

$edit = @'
patch $ {
    Logging.Level: $level,
    Hosts[?Role == 'web'].Tls: $true,
    Debug: DELETE when $.Environment == 'production'
}
'@
# Stop at an error, so that a file that could not be read is not overwritten.
$json = Select-Jmes $edit -LiteralPath $Path -Variable @{ level = $LogLevel } -AsJson -ErrorAction Stop

if ($InPlace) {
    Set-Content -LiteralPath $Path -Value $json -Encoding UTF8
}
else {
    $json
}
