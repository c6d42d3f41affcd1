# The same data, saved as people and Windows save it, gives the clean file's result or an error that names the cause.

BeforeDiscovery {
    $routes = @{ Route = '-Path' }, @{ Route = 'Get-Content' }, @{ Route = 'Get-Content -Raw' }
    $encodings = 'utf-8', 'utf-16', 'utf-16BE', 'utf-32', 'utf-32BE'
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    $city = "Z$([char] 0xFC)rich"
    $records = @(
        "{`"city`":`"$city`",`"at`":`"2026-03-29T02:30:00.50+01:00`",`"load`":1.10}"
        '{"city":"Izmir","at":"01/02/2026","load":1234.5}'
    )
    $samples = @{
        Document = @{ Lines = '[', "  $($records[0]),", "  $($records[1])", ']'; Result = "[$($records -join ',')]" }
        Lines    = @{ Lines = $records; Result = $records -join ' ' }
    }

    function Save-Text([string] $Text, [string] $Encoding = 'utf-8', [switch] $Mark, [string] $Folder = $TestDrive) {
        $coder = [Text.Encoding]::GetEncoding($Encoding)
        $file = [IO.Path]::Combine([IO.Directory]::CreateDirectory($Folder).FullName, "$([guid]::NewGuid()).json")
        $preamble = @(if ($Mark) { $coder.GetPreamble() })
        [IO.File]::WriteAllBytes($file, $preamble + $coder.GetBytes($Text))
        $file
    }

    function Read-Saved([string] $File, [string] $Route, [hashtable] $Reading = @{}) {
        $query = @{ Expression = '@'; AsJson = $true; Compress = $true; ErrorAction = 'Continue' }
        $items = @(
            if ($Route -eq '-Path') { Select-Jmes @query -LiteralPath $File @Reading 2>&1 }
            else { Get-Content -LiteralPath $File -Raw:($Route -like '*-Raw') @Reading | Select-Jmes @query 2>&1 }
        )
        @{
            Result = @($items | Where-Object { $_ -is [string] }) -join ' '
            Errors = @($items | Where-Object { $_ -isnot [string] } | ForEach-Object Exception)
        }
    }

    function Assert-Clean([hashtable] $Read, [hashtable] $Sample) {
        $Read.Errors | Should -BeNullOrEmpty
        $Read.Result | Should -BeExactly $Sample.Result
    }
}

Describe 'A file read by <Route>' -ForEach $routes {
    It 'is the same in <_> with a byte order mark' -ForEach $encodings {
        foreach ($sample in $samples.Values) {
            Assert-Clean (Read-Saved (Save-Text ($sample.Lines -join "`r`n") $_ -Mark) $Route) $sample
        }
    }

    It 'is the same in <_> without a mark, or is refused with the cause' -ForEach $encodings {
        foreach ($sample in $samples.Values) {
            $read = Read-Saved (Save-Text ($sample.Lines -join "`r`n") $_) $Route
            if ($Route -eq '-Path' -or $_ -eq 'utf-8') {
                Assert-Clean $read $sample
            }
            else {
                $read.Result | Should -BeNullOrEmpty
                $read.Errors[0].Message | Should -BeLike '*UTF-16*-Encoding*'
            }
        }
    }

    It 'is the same with any line ending, blank lines and trailing spaces' {
        foreach ($sample in $samples.Values) {
            foreach ($ending in "`n", "`r`n", "`r", "`r`r`n", "`n`n", " `t`r`n") {
                $text = $sample.Lines -join $ending
                Assert-Clean (Read-Saved (Save-Text $text) $Route) $sample
                Assert-Clean (Read-Saved (Save-Text "$ending$text$ending$ending") $Route) $sample
            }
        }
    }

    It 'is the same in a folder with an odd name' {
        foreach ($name in 'My Files (2)', '[2026]', "it's 100% `$x; a&b", $city, "$([char] 0x65E5)$([char] 0x672C)") {
            $file = Save-Text ($records -join "`n") -Folder ([IO.Path]::Combine($TestDrive, $name))
            Assert-Clean (Read-Saved $file $Route) $samples.Lines
        }
    }

    It 'is the same when files with byte order marks were joined' {
        Assert-Clean (Read-Saved (Save-Text ($records -join "`r`n$([char] 0xFEFF)") -Mark) $Route) $samples.Lines
    }

    It 'names -Encoding for Windows-1252, and gives no damaged text' {
        $read = Read-Saved (Save-Text ($samples.Document.Lines -join "`r`n") 'windows-1252') $Route @{ Encoding = 'UTF8' }
        $read.Result | Should -BeNullOrEmpty
        $read.Errors.Message | Should -BeLike '*line 2, column 13*-Encoding*'

        $read = Read-Saved (Save-Text ($records -join "`r`n") 'windows-1252') $Route @{ Encoding = 'UTF8' }
        $read.Result | Should -BeExactly $records[1]
        $read.Errors.Message | Should -BeLike '*line 1, column 11*-Encoding*'
    }

    It 'is the same in UTF-8 that is read as Windows PowerShell does' -Skip:($PSEdition -ne 'Core' -or $Route -eq '-Path') {
        foreach ($sample in $samples.Values) {
            Assert-Clean (Read-Saved (Save-Text ($sample.Lines -join "`r`n")) $Route @{ Encoding = 1252 }) $sample
        }
    }

    It 'is the same in Windows-1252 once that is named' -Skip:($PSEdition -ne 'Core' -and $Route -ne '-Path') {
        foreach ($sample in $samples.Values) {
            $file = Save-Text ($sample.Lines -join "`r`n") 'windows-1252'
            Assert-Clean (Read-Saved $file $Route @{ Encoding = 1252 }) $sample
        }
    }

    It 'names a title line, which costs only itself' {
        foreach ($kind in $samples.Keys) {
            $file = Save-Text ((@('Export of today', '') + $samples[$kind].Lines) -join "`r`n")
            $read = Read-Saved $file $Route
            $read.Result | Should -BeExactly $samples[$kind].Result
            $read.Errors.Count | Should -Be 1
            $read.Errors[0].File | Should -Be $file
            $read.Errors[0].Message | Should -BeLike "*line 1, column 1*title*'Export of today'*"
        }
    }

    It 'names what a word processor or a cut did: <Cause>' -ForEach @(
        @{ Old = '"city"'; New = "$([char] 0x201C)city$([char] 0x201D)"; Cause = 'curly' }
        @{ Old = '  '; New = "$([char] 0xA0) "; Cause = 'U+00A0' }
        @{ Old = ']'; New = ''; Cause = 'cut off' }
    ) {
        $read = Read-Saved (Save-Text ($samples.Document.Lines -join "`r`n").Replace($Old, $New)) $Route
        $read.Result | Should -BeNullOrEmpty
        $read.Errors.Count | Should -Be 1
        $read.Errors[0].Message | Should -BeLike "*$Cause*"
    }
}

Describe 'Another locale and time zone' {
    It 'changes no number, date, order or letter case' {
        $file = Save-Text ($records -join "`n") -Mark
        $child = Invoke-ChildProcess -ArgumentList $file -Environment @{ TZ = 'Pacific/Chatham' } -Script {
            param([string] $File)
            $query = @{
                Expression = '[[*].at, [0].load, max([*].load) * `3`, to_number(''1.5''), [?CITY == ''izmir''].' +
                '[lower(city), upper(city), to_string(load)], sort([''a'', ''B''])]'
                Slurp      = $true; IgnoreCase = $true; AsJson = $true; Compress = $true
            }
            foreach ($culture in 'de-DE', 'tr-TR', 'ar-SA') {
                [Globalization.CultureInfo]::CurrentCulture = $culture
                Select-Jmes @query -LiteralPath $File
                Get-Content -LiteralPath $File | Select-Jmes @query
            }
        }
        $child.Error | Should -BeNullOrEmpty
        $expected = '[["2026-03-29T02:30:00.50+01:00","01/02/2026"],1.10,3703.5,1.5,' +
        '[["izmir","IZMIR","1234.5"]],["B","a"]]'
        $child.Output | Should -BeExactly (@($expected) * 6)
    }
}
