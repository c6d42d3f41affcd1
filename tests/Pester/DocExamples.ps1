# Reads the examples of a Markdown page, in order. Each has a Line, its Code, and the Expected text that it prints.
function Read-DocExample([string] $Path) {
    $lines = [IO.File]::ReadAllLines($Path)
    $fences = @(Read-Fence $lines)
    @(Read-FenceExample $fences $Path) + @(Read-TableExample $lines) | Sort-Object { $_.Line }
}

function Read-Fence([string[]] $Lines) {
    $fence = $null
    for ($i = 0; $i -lt $Lines.Count; $i++) {
        if (-not $fence) {
            if ($Lines[$i] -match '^( *)(`{3,})([^`]*)$') {
                $fence = @{ Line = $i + 1; Indent = $Matches[1]; Mark = $Matches[2]; Kind = $Matches[3].Trim(); Lines = @() }
            }
        }
        elseif ($Lines[$i].Trim() -eq $fence.Mark) {
            $fence
            $fence = $null
        }
        else {
            $fence.Lines += $Lines[$i] -replace "^$($fence.Indent)"
        }
    }
    if ($fence) {
        throw "The fence at line $($fence.Line) is not closed."
    }
}

function Read-FenceExample([object[]] $Fences, [string] $Path) {
    for ($i = 0; $i -lt $Fences.Count; $i++) {
        $fence = $Fences[$i]
        $output = @()
        if ($fence.Kind -like 'powershell*' -and $i + 1 -lt $Fences.Count -and $Fences[$i + 1].Kind -eq 'output') {
            $output = $Fences[++$i].Lines
        }

        if ($fence.Kind -eq 'powershell') {
            @{ Line = $fence.Line; Code = $fence.Lines -join "`n"; Expected = $output -join "`n" }
        }
        elseif ($fence.Kind -ne 'powershell not-run' -and $fence.Kind -match '^(output|powershell|pwsh|ps1?)\b') {
            throw "${Path}: no test would check the '$($fence.Kind)' fence at line $($fence.Line)."
        }
    }
}

function Read-TableExample([string[]] $Lines) {
    $header = $null
    for ($i = 0; $i -lt $Lines.Count; $i++) {
        if ($Lines[$i] -notmatch '^\|.*\|$') {
            $header = $null
            continue
        }

        $cells = @($Lines[$i].Trim('|') -split '(?<!\\)\|' |
                ForEach-Object { $_.Trim().Replace('\|', '|') -replace '^(`+) ?(.*?) ?\1$', '$2' })
        if (-not $header) {
            $header = $cells
            $i++
            continue
        }

        $row = @{}
        0..($header.Count - 1) | ForEach-Object { $row[$header[$_]] = $cells[$_] }
        Get-RowExample $row | ForEach-Object { $_ + @{ Line = $i + 1 } }
    }
}

# A table is run by the names of its columns, on the JSON that its page has put in $json:
#   Expression, with Result or the name of a dialect   the result as compact JSON, or the word "error"
#   Expression and PowerShell                          both write the same objects
#   PSJmes, jq and Gives                               each call prints that; jq's where it is installed
#   Mistake and Fix                                    the first gives an error or a warning, the second neither
function Get-RowExample([hashtable] $Row) {
    $quote = { param([string] $Text) "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Text) + "'" }

    foreach ($column in 'Result', 'Extended', 'Community', 'Classic') {
        if ($Row.Expression -and $Row[$column]) {
            $query = "`$json | Select-Jmes $(& $quote $Row.Expression) -Dialect $($column -replace 'Result', 'Extended')"
            @{ Code = "try { $query -AsJson -Compress -ErrorAction Stop } catch { 'error' }"; Expected = $Row[$column] }
        }
    }
    if ($Row.Expression -and $Row.PowerShell) {
        $source = ($Row.PowerShell -split ' ')[0]
        $both = "@($($Row.PowerShell)), @($source | Select-Jmes $(& $quote $Row.Expression))"
        $compare = '$theirs, $ours = {0} | ForEach-Object {{ ConvertTo-Json $_ }}; if ($theirs -cne $ours) {{ $theirs, $ours }}'
        @{ Code = $compare -f $both; Expected = '' }
    }
    if ($Row.PSJmes -and $Row.jq -and $Row.Gives) {
        $asText = 'ForEach-Object { if ($_ -is [string]) { $_ } else { ConvertTo-Json $_ -Depth 9 -Compress } }'
        $folder = '[regex]::Escape((ConvertTo-Json (Join-Path $PWD.ProviderPath x)).Trim(''"'').TrimEnd(''x''))'
        @{ Code = "($($Row.PSJmes) | $asText) -join ' ' -replace $folder"; Expected = $Row.Gives }

        # Before 7.3, PowerShell drops the double quotes in a program's arguments.
        $canRunJq = $PSVersionTable.PSVersion.Major -ge 7 -and (Get-Command jq -CommandType Application -ErrorAction Ignore)
        @{ Code = "($($Row.jq -replace '^jq', 'jq -c -r')) -join ' '"; Expected = $Row.Gives; IsSkipped = -not $canRunJq }
    }
    if ($Row.Mistake -and $Row.Fix) {
        $isQuiet = 'try {{ -not $($null = $json | Select-Jmes {0} -ErrorAction Stop -WarningVariable warned 3>$null; $warned) }} catch {{ $false }}'
        @{ Code = ($isQuiet -f (& $quote $Row.Mistake)), ($isQuiet -f (& $quote $Row.Fix)) -join "`n"; Expected = "False`nTrue" }
    }
}
