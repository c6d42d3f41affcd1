BeforeDiscovery {
    $isUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
}

BeforeAll {
    . "$PSScriptRoot/WindowsSupport.ps1"
    $file = New-TestFile 'Data/Settings.json' '{"a": 1}'
}

Describe 'A path on Windows' -Skip:$isUnix {
    It 'may be written with <Name>' -ForEach @(
        @{ Name = 'a drive letter and backslashes'; Spell = { $args[0] } }
        @{ Name = 'slashes'; Spell = { $args[0].Replace('\', '/') } }
        @{ Name = 'small letters'; Spell = { $args[0].ToLowerInvariant() } }
        @{ Name = 'capitals'; Spell = { $args[0].ToUpperInvariant() } }
        @{ Name = 'dots'; Spell = { $args[0].Replace('\Data\', '\Data\..\.\data\') } }
        @{ Name = 'its provider'; Spell = { "FileSystem::$($args[0])" } }
    ) {
        $file | Should -Match '^[A-Z]:\\[^/]+$'
        $path = & $Spell $file
        Select-Jmes a -Path $path -ErrorAction Stop | Should -Be 1
        Select-Jmes a -LiteralPath $path -ErrorAction Stop | Should -Be 1
    }

    It 'may be relative to the location, to its drive or to the root of that' {
        Push-Location (Split-Path $file)
        try {
            $drive, $fromRoot = $file.Substring(0, 2), $file.Substring(2)
            Select-Jmes a '.\settings.json', "${drive}settings.json", $fromRoot -ErrorAction Stop | Should -Be 1, 1, 1
        }
        finally {
            Pop-Location
        }
    }

    It 'may have the prefix for long paths' {
        Select-Jmes a -LiteralPath "\\?\$file" -ErrorAction Stop | Should -Be 1
    }

    It 'matches wildcards in any case' {
        Select-Jmes a "$TestDrive\DAT?\*.JSON" -ErrorAction Stop | Should -Be 1
    }

    It 'gives <Id> for <Path>, and the next file is read' -ForEach @(
        @{ Path = 'HKCU:\Software'; Id = 'NotAFile' }
        @{ Path = "$env:SystemDrive\"; Id = 'NotAFile' }
        @{ Path = 'TestDrive:\Data\Settings.json\x.json'; Id = 'PathNotFound' }
    ) {
        $run = Invoke-Captured { Select-Jmes a -Path $Path, $file }
        $run.Ids | Should -Be $Id
        $run.Output | Should -Be 1
    }

    It 'gives one error if it has a character that Windows forbids' {
        $run = Invoke-Captured { Select-Jmes a -LiteralPath "$TestDrive\a|b.json", $file }
        $run.Errors | Should -HaveCount 1
        $run.Output | Should -Be 1
    }

    It 'is named in full by an error, however it was given' {
        $broken = New-TestFile 'Data/broken.txt' '{"a": ?}'
        $run = Invoke-Captured { Select-Jmes a 'TestDrive:/Data/broken.txt'; Get-Item $broken | Get-Content | Select-Jmes a }
        $run.Errors.Exception.File | Should -Be $broken, $broken
    }
}

Describe 'A file that another process has open' -Skip:$isUnix {
    It 'is read if that process writes it and lets others read' {
        Invoke-WhileOpen $file Write Read { Select-Jmes a $file -ErrorAction Stop } | Should -Be 1
    }

    It 'is an error that names it if that process lets nobody in, and the next file is read' {
        $next = New-TestFile next.json '{"a": 2}'
        $run = Invoke-WhileOpen $file ReadWrite None { Invoke-Captured { Select-Jmes a $file, $next } }
        $run.Ids | Should -Be FileReadError
        $run.Errors[0].Exception.Message | Should -BeLike '*Settings.json*another process*'
        $run.Output | Should -Be 2
    }

    It 'does not pass for an empty list' {
        $run = Invoke-WhileOpen $file ReadWrite None { Invoke-Captured { Select-Jmes 'length(@)' $file -Slurp } }
        $run.Errors | Should -HaveCount 1
        $run.Output | Should -HaveCount 0
    }
}

Describe 'A file that is being queried' -Skip:$isUnix {
    It 'can be added to and renamed, as a log is' {
        $log = New-TestFile service.log ("`"$('x' * 1000)`"`n" * 8000)
        Select-Jmes '@' $log | ForEach-Object {
            [IO.File]::AppendAllText($log, "1`n")
            [IO.File]::Move($log, "$log.1")
            $true
        } | Select-Object -First 1 | Should -BeTrue
        "$log.1" | Should -Exist
    }
}

Describe '-Encoding oem' -Skip:$isUnix {
    It 'is the code page of the system, whatever the culture' {
        $path = Join-Path $TestDrive oem.txt
        [IO.File]::WriteAllBytes($path, [byte[]] (0x82, 0xA0, 0x9B, 0xE0))
        $expected = "$(Get-Content $path -Encoding Oem)"
        $original = [cultureinfo]::CurrentCulture
        try {
            foreach ($culture in 'ru-RU', 'de-DE', 'en-US') {
                [cultureinfo]::CurrentCulture = $culture
                Select-Jmes '@' $path -RawInput -Encoding oem | Should -BeExactly $expected
            }
        }
        finally {
            [cultureinfo]::CurrentCulture = $original
        }
    }
}
