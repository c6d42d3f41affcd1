BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    $name = "M$([char]0xFC)ller"
    $json = "{`r`n  `"name`": `"$name`"`r`n}`r`n"
}

Describe 'Paths' {
    BeforeAll {
        $one = New-TestFile 'data/one.json' '1'
        $null = New-TestFile 'data/two.json' '2'
        $null = New-TestFile 'data/folder.json/three.json' '3'
        $bracketed = New-TestFile 'odd [1]/a[0].json' '4'
    }

    It 'are relative to the current location' {
        Push-Location "$TestDrive/data"
        try {
            Select-Jmes '@' one.json, ./two.json | Should -Be 1, 2
            Select-Jmes '@' -LiteralPath ../data/one.json | Should -Be 1
        }
        finally {
            Pop-Location
        }
    }

    It 'may be on a PSDrive' {
        Select-Jmes '@' TestDrive:/data/one.json | Should -Be 1
    }

    It 'may start with ~' {
        $provider = Get-PSProvider FileSystem
        $original, $provider.Home = $provider.Home, "$TestDrive"
        try { Select-Jmes '@' '~/data/one.json' | Should -Be 1 } finally { $provider.Home = $original }
    }

    It 'may have wildcards, which skip folders' {
        Select-Jmes '@' "$TestDrive/data/*.json" -ErrorAction Stop | Sort-Object | Should -Be 1, 2
    }

    It 'may have brackets in -LiteralPath, to which -Path points' {
        Select-Jmes '@' -LiteralPath $bracketed | Should -Be 4
        (Invoke-Captured { Select-Jmes '@' $bracketed }).Errors[0].Exception.Message | Should -Match '-LiteralPath'
    }

    It 'give <Id> for <Path>, and the next file is read' -ForEach @(
        @{ Path = 'TestDrive:/none.json'; Id = 'PathNotFound' }
        @{ Path = 'TestDrive:/none/none.json'; Id = 'PathNotFound' }
        @{ Path = 'TestDrive:/none*.json'; Id = 'PathNotFound' }
        @{ Path = 'TestDrive:/data'; Id = 'NotAFile' }
        @{ Path = 'Variable:/PID'; Id = 'NotAFile' }
        @{ Path = 'NoSuchDrive:/x.json'; Id = 'DriveNotFound' }
    ) {
        $run = Invoke-Captured { Select-Jmes '@' -Path $Path, $one }
        $run.Ids | Should -Be $Id
        $run.Output | Should -Be 1
    }

    It 'give PathNotFound for a missing -LiteralPath' {
        (Invoke-Captured { Select-Jmes '@' -LiteralPath "$TestDrive/none.json" }).Ids | Should -Be PathNotFound
    }

    It 'are told from JSON text' {
        (Invoke-Captured { Select-Jmes a '{"a": [1]}' }).Errors[0].Exception.Message | Should -Match '-InputObject'
    }
}

Describe 'A file' {
    It 'is read alike from Out-File -Encoding unicode, and gzipped' {
        $path = "$TestDrive/unicode.json"
        $json | Out-File $path -Encoding unicode
        Select-Jmes name $path, (Compress-TestFile $path) | Should -Be $name, $name
    }

    It 'in Windows-1252 is an error that names -Encoding, whatever the expression touches' {
        $path = New-TestFile ansi.json $json ([Text.Encoding]::GetEncoding(1252))
        foreach ($option in @{}, @{ Encoding = 'utf8' }, @{ Encoding = 'ascii' }, @{ RawInput = $true }) {
            $run = Invoke-Captured { Select-Jmes other $path @option }
            $run.Ids | Should -Be InvalidJson
            $run.Errors[0].Exception.Message | Should -Match '-Encoding'
        }
    }

    It 'is read with -Encoding <Argument>' -ForEach @(
        @{ Argument = 1252; CodePage = 1252 }
        @{ Argument = '850'; CodePage = 850 }
        @{ Argument = 'windows-1252'; CodePage = 1252 }
        @{ Argument = [Text.Encoding]::GetEncoding(28591); CodePage = 28591 }
        @{ Argument = 'utf8NoBOM'; CodePage = 65001 }
        @{ Argument = 'Unicode'; CodePage = 1200 }
        @{ Argument = 'bigendianunicode'; CodePage = 1201 }
        @{ Argument = 'utf32'; CodePage = 12000 }
        @{ Argument = 'bigendianutf32'; CodePage = 12001 }
    ) {
        $path = New-TestFile encoded.json $json ([Text.Encoding]::GetEncoding($CodePage))
        Select-Jmes name $path -Encoding $Argument | Should -Be $name
    }

    It 'is not read with an unknown -Encoding' {
        { Select-Jmes name x.json -Encoding klingon } | Should -Throw '*is no encoding*'
    }

    It 'can be read while it is being written' {
        $path = "$TestDrive/open.json"
        $writer = [IO.File]::Open($path, 'Create', 'Write', 'Read')
        try {
            $writer.WriteByte([char]'7')
            $writer.Flush()
            Select-Jmes '@' $path | Should -Be 7
        }
        finally {
            $writer.Dispose()
        }
    }

    It 'is closed before its one result is written' {
        $path = New-TestFile settings.json '{"a": 1}'
        Select-Jmes '@' $path | ForEach-Object { Test-FileIsClosed $path } | Should -BeTrue
        Select-Jmes '{b: a}' $path -AsJson -Compress | Set-Content $path
        Get-Content $path | Should -Be '{"b":1}'
    }

    It 'of JSON Lines loses a cut-off line alone' {
        $path = New-TestFile cut.jsonl "{`"id`":1}`n{`"id`":2,`"na`n{`"id`":3}`n"
        foreach ($script in { Select-Jmes id $path }, { Get-Content $path | Select-Jmes id }) {
            $run = Invoke-Captured $script
            $run.Output | Should -Be 1, 3
            $run.Errors | Should -HaveCount 1
            $run.Errors[0].Exception.Message | Should -Match 'cut\.jsonl.* line 2, column \d+'
        }
    }

    It 'that is broken halfway gives one error and no results, and the next is read' {
        $path = New-TestFile half.json "[`n  {`"id`": 1},`n  {`"id`": 2 oops},`n  {`"id`": 3}`n]"
        $next = New-TestFile next.json '[{"id": 9}]'
        foreach ($script in { Select-Jmes '[*].id' $path, $next }, { Get-Content $path, $next | Select-Jmes '[*].id' }) {
            $run = Invoke-Captured $script
            $run.Ids | Should -Be InvalidJson
            $run.Output | Should -Be 9
        }
    }

    It 'is not blamed for an exception downstream' {
        $path = New-TestFile fine.jsonl "1`n2"
        $run = Invoke-Captured { Select-Jmes '@' $path | ForEach-Object { throw [IO.IOException]::new('downstream') } }
        $run.IsTerminating | Should -BeTrue
        $run.Errors.Exception.Message | Should -Be downstream
        Test-FileIsClosed $path | Should -BeTrue
    }
}
