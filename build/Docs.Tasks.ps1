# Writes the page of docs/ that is made from the code.

function Update-FunctionReference {
    # In another process, because a loaded DLL could not be replaced by the next build.
    Invoke-Program ((Get-HostCommand) + '-WorkingDirectory', $RepositoryRoot, '-Command', @'
Import-Module ./out/PSJmes/PSJmes.psd1 -ErrorAction Stop
(./build/Get-FunctionReference.ps1) -join [char] 10 | ForEach-Object { $_ + [char] 10 } | Set-Content docs/functions.md -NoNewline
'@)
}
