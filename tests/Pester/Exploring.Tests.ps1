BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $samples = Join-Path (Split-Path $RepositoryRoot) 'shared/samples'
}

BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType

    $accented = "caf$([char] 0xE9)"
    $text = "{`n  // about web`n  `"vms`": [`n    { `"name`": `"Web1`", `"cpu`": 95 },`n    { `"name`": `"$accented`", `"web`": [1, null] }`n  ],`n}"
    $file = New-TestFile 'vms[1].json' $text

    function Get-Place([object[]] $Hit) {
        $Hit.ForEach{ "$($_.Path):$($_.Line)" }
    }
}

Describe 'Both commands read <Name>' -ForEach @(
    @{ Name = '-LiteralPath'; Read = { & $Command @First -LiteralPath $file }; HasFile = $true }
    @{ Name = 'wildcards'; Read = { & $Command @First "$TestDrive/vms*.json" }; HasFile = $true }
    @{ Name = 'gzip'; Read = { & $Command @First -LiteralPath (Compress-TestFile $file) }; HasFile = $true }
    @{ Name = '-Encoding'; Read = { & $Command @First (New-TestFile vm.ansi $text ([Text.Encoding]::GetEncoding(28591))) -Encoding 1252 }; HasFile = $true }
    @{ Name = 'Get-Content'; Read = { Get-Content -LiteralPath $file -Encoding UTF8 | & $Command @First }; HasFile = $true }
    @{ Name = 'Get-Content -Raw'; Read = { Get-Content -LiteralPath $file -Raw -Encoding UTF8 | & $Command @First }; HasFile = $true }
    @{ Name = 'piped text'; Read = { $text | & $Command @First }; HasFile = $false }
) {
    It 'for the shape' {
        $Command, $First = 'Get-JmesShape', @()
        $rows = & $Read
        $rows.ForEach{ "$($_.Path) $($_.Type) $($_.Count) $($_.Missing) $($_.Example)".Trim() } | Should -Be @(
            'vms array 1 0', 'vms[*] object 2 0', 'vms[*].name string 2 0 Web1', 'vms[*].cpu number 1 1 95'
            'vms[*].web array 1 1', 'vms[*].web[*] number|null 2 0 1'
        )
    }

    It 'for a search' {
        $Command, $First = 'Find-JmesPath', @("web|$accented")
        $hits = & $Read
        Get-Place $hits | Should -Be 'vms[0].name:4', 'vms[1].name:5', 'vms[1].web:5'
        $hits.Value | Should -Be Web1, $accented, '[1,null]'
        $hits.Where{ $_.File -and (Test-Path -LiteralPath $_.File) }.Count | Should -Be (3 * $HasFile)
    }
}

Describe 'Find-JmesPath' {
    It 'finds <Expected> with <Call>' -ForEach @(
        @{ Call = 'web -KeysOnly'; Expected = 'vms[1].web' }
        @{ Call = 'web -ValuesOnly'; Expected = 'vms[0].name' }
        @{ Call = 'Web -CaseSensitive'; Expected = 'vms[0].name' }
        @{ Call = "'^(95|null)$'"; Expected = 'vms[0].cpu', 'vms[1].web[1]' }
        @{ Call = 'w.b -SimpleMatch'; Expected = $null }
    ) {
        (& ([scriptblock]::Create("`$text | Find-JmesPath $Call"))).Path | Should -Be $Expected
    }

    It 'gives values their type, and a number that is too large as text' {
        $hits = '[1, 1.5, true, null, 1e999]' | Find-JmesPath .
        $hits.ForEach{ if ($null -eq $_.Value) { 'null' } else { $_.Value.GetType().Name } } | Should -Be Int64, Double, Boolean, null, String
    }

    It 'gives the lines of the file when a command in between has dropped some' {
        $log = New-TestFile log.jsonl "# title`n{`"a`": 1}`n# remark`n{`"b`": 1}"
        Get-Place (Get-Content $log | Where-Object { $_ -notlike '#*' } | Find-JmesPath 1) | Should -Be 'a:2', 'b:4'
    }

    It 'ends with <Id> for <Call>' -ForEach @(
        @{ Call = "'('"; Id = 'InvalidValue' }
        @{ Call = 'a -KeysOnly -ValuesOnly'; Id = 'ConflictingParameters' }
        @{ Call = "'^(a+)+\1$'"; Id = 'LimitExceeded' }
    ) {
        $run = Invoke-Captured ([scriptblock]::Create("'[`"$('a' * 60)!`"]' | Find-JmesPath $Call"))
        $run.IsTerminating | Should -BeTrue
        $run.Ids | Should -Be $Id
    }

    It 'stops inside a document that never ends' {
        $hits = & { '['; while ($true) { '1,' * 100 } } | Find-JmesPath 1 | Select-Object -First 2
        $hits.Path | Should -Be '[0]', '[1]'
    }

    It 'writes an early match of a long document without reading it all, and closes the file' {
        $long = Join-Path $TestDrive long.json
        [IO.File]::WriteAllText($long, '["wanted",' + ("`"$('x' * 1000)`"," * 14000) + '?]')
        $run = Invoke-Captured { Find-JmesPath wanted $long | Select-Object -First 1 }
        $run.Output.Path | Should -Be '[0]'
        $run.Errors | Should -HaveCount 0
        Test-FileIsClosed $long | Should -BeTrue
    }
}

Describe 'Bad input' {
    It 'costs only its own line or file' {
        $paths = (New-TestFile lines.jsonl "{`"a`": 1}`n{`"a`": 2, ?}`n{`"a`": 3}"), "$TestDrive/none.json", (New-TestFile cut.json '{"a": 4, ')
        $found, $shape = (Invoke-Captured { Find-JmesPath a $paths }), (Invoke-Captured { Get-JmesShape $paths })
        $found.Output.Value | Should -Be 1, 3
        $shape.Output[0].Count | Should -Be 2
        $found.Ids + $shape.Ids | Should -Be (('InvalidJson', 'PathNotFound', 'InvalidJson') * 2)
    }

    It 'gets a warning if it is files, piped as objects' {
        $run = Invoke-Captured { Get-Item -LiteralPath $file | Get-JmesShape -Depth 0 }
        $run.Warnings -like '*with -Path*' | Should -HaveCount 1
    }

    It 'includes a comment with -StrictJson' {
        (Invoke-Captured { $text | Get-JmesShape -StrictJson; $text | Find-JmesPath . -StrictJson }).Ids | Should -Be InvalidJson, InvalidJson
    }
}

Describe 'Live objects' {
    It 'are each a document, and their values are themselves' {
        $items = [pscustomobject]@{ Due = [datetime] '2026-01-02' }, @{ Other = 1 }
        ($items | Get-JmesShape).ForEach{ "$($_.Path) $($_.Type) $($_.Missing)" } | Should -Be 'Due string 1', 'Other number 1'
        $hit = $items | Find-JmesPath 2026-01
        $hit.Value | Should -BeOfType datetime
        $hit.File, $hit.Line | Should -Be $null, $null
    }

    It 'are followed to -Depth' {
        $failure = [Exception]::new('outer', [Exception]::new('inner'))
        ($failure | Find-JmesPath '^inner$').Path | Should -Be InnerException.Message
        $run = Invoke-Captured { $failure | Get-JmesShape -Depth 0 }
        $run.Output.Where{ $_.Path -like 'Inner*' }.Type | Should -Be string
        $run.Warnings | Should -BeLike '*-Depth 0*'
    }

    It 'give an error and nothing else if they contain themselves' {
        $loop = [ordered]@{ a = 1 }
        $loop.self = $loop
        $run = Invoke-Captured { $loop, @{ ab = 2 } | Find-JmesPath a; $loop, @{ ab = 2 } | Get-JmesShape }
        $run.Ids | Should -Be CircularReference, CircularReference
        $run.Output.Path | Should -Be ab, ab
    }

    It 'may be endless, and are closed' {
        $endless = [PSJmesTests.Numbers]::new()
        (Find-JmesPath . -InputObject $endless | Select-Object -First 1).Path | Should -Be '[0]'
        $endless.Closed | Should -Be 1
    }
}

Describe 'Ctrl+C' {
    It 'ends <_> in an endless input, without an error' -ForEach @(
        'Get-JmesShape -InputObject $args[0]'
        'Find-JmesPath nothing -InputObject $args[0]'
        '& { "["; foreach ($n in $args[0]) { "$n," } } $args[0] | Get-JmesShape'
        'Select-Jmes "f(@)" -InputObject $args[0] -Function @{ f = { param($all) foreach ($n in $all) { } } }'
    ) {
        $endless = [PSJmesTests.Numbers]@{ PauseMilliseconds = 1 }
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument($ModuleManifest)
        $null = $shell.Invoke()
        $shell.Commands.Clear()
        $work = $shell.AddScript($_).AddArgument($endless).BeginInvoke()
        while ($endless.Read -eq 0 -and -not $work.IsCompleted) { Start-Sleep -Milliseconds 10 }
        $shell.Stop()
        "$($shell.InvocationStateInfo.State) $($shell.Streams.Error)" | Should -Be 'Stopped '
        $shell.Dispose()
    }
}

Describe 'In the samples' -Skip:(-not (Test-Path $samples)) -ForEach @{ Samples = $samples } {
    It 'each path of the shape and of a search gives its value' {
        foreach ($sample in (Get-ChildItem $Samples -Filter *.json).FullName) {
            $valuedRows = (Get-JmesShape $sample).Where{ $_.Type -ne 'null' }
            $valuedRows.Count | Should -BeGreaterThan 0
            $valuedRows.Where{ (Select-Jmes $_.Path $sample -AsJson -Compress -WarningAction Ignore) -eq 'null' } | Should -BeNullOrEmpty
            $hits = Find-JmesPath '[a-z]' $sample -ValuesOnly | Select-Object -Last 100
            $hits.Where{ (Select-Jmes $_.Path $sample) -cne $_.Value } | Should -BeNullOrEmpty
        }
    }
}
