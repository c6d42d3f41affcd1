BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"
    Import-TestType

    # Larger than the reader's buffer, so that the file is still being read when the first result is written.
    $long = New-TestFile long.jsonl ("{`"text`": `"$('x' * 1000)`"}`n" * 8000)

    function New-Shell([scriptblock] $Script, [object] $Argument) {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument($ModuleManifest).Invoke()
        $shell.Commands.Clear()
        $shell.AddScript($Script.ToString()).AddArgument($Argument)
    }

    # Does what Ctrl+C does once the work has begun. The time limit only keeps a hang from stalling the run.
    function Stop-Shell([powershell] $Shell, [scriptblock] $HasBegun) {
        $work = $Shell.BeginInvoke()
        while (-not (& $HasBegun) -and -not $work.IsCompleted) {
            Start-Sleep -Milliseconds 10
        }
        $Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne([timespan]::FromMinutes(5)) | Should -BeTrue
        $Shell.InvocationStateInfo.State | Should -Be Stopped
        $Shell.Streams.Error | Should -BeNullOrEmpty
        $Shell.Dispose()
    }

    function Get-ProgressRecord([scriptblock] $Script, [string] $Path) {
        $shell = New-Shell $Script $Path
        $null = $shell.Invoke()
        $shell.Streams.Progress.Where{ $_.Activity -like '*.json*' }
        $shell.Dispose()
    }
}

Describe 'Select-Object -First' {
    It 'ends the read and closes the file, with <Name>' -ForEach @(
        @{ Name = 'JSON'; Option = @{} }, @{ Name = '-RawInput'; Option = @{ RawInput = $true } }
    ) {
        $run = Invoke-Captured { Select-Jmes '@' $long, "$TestDrive/never-opened.json" @Option | Select-Object -First 1 }
        $run.Output | Should -HaveCount 1
        $run.Errors | Should -HaveCount 0
        Test-FileIsClosed $long | Should -BeTrue
    }

    It 'stops the source of piped text' {
        & { while ($true) { '{"a": 1}' } } | Select-Jmes a | Select-Object -First 2 | Should -Be 1, 1
    }

    It 'closes the enumerators of documents and of variables' {
        $inDocument, $inVariable = [PSJmesTests.Numbers]::new(), [PSJmesTests.Numbers]::new()
        @{ v = $inDocument } | Select-Jmes '[*].[v[1] + $w[1]][]' -Variable @{ w = $inVariable } | Select-Object -First 1 | Should -Be 2
        $inDocument.Closed, $inVariable.Closed | Should -Be 1, 1
    }
}

Describe 'Stopping the pipeline' {
    It 'ends an endless enumerable, and closes it' {
        $endless = [PSJmesTests.Numbers]@{ PauseMilliseconds = 1 }
        Stop-Shell (New-Shell { Select-Jmes 'length(@)' -InputObject $args[0] } $endless) { $endless.Read -gt 0 }
        $endless.Closed | Should -Be 1
    }

    It 'ends a long evaluation' {
        $signal = [PSJmesTests.Numbers]::new()
        $script = {
            $expression = '[$signal[0], length(map(a => length(map(b => length($[?@ + a + b < 0]), $)), $))]'
            Select-Jmes $expression -InputObject "[$((1..20000) -join ',')]" -Variable @{ signal = $args[0] }
        }
        Stop-Shell (New-Shell $script $signal) { $signal.Read -gt 0 }
    }

    It 'ends a script property that never returns, without taking that for a failed getter' {
        $state = @{}
        $script = {
            $state = $args[0]
            [pscustomobject]@{} | Add-Member ScriptProperty slow { $state.HasBegun = $true; Start-Sleep 3600 } -PassThru |
                Select-Jmes 'type(slow)' | ForEach-Object { $state.Result = $_ }
        }
        Stop-Shell (New-Shell $script $state) { $state.HasBegun }
        $state.Result | Should -BeNullOrEmpty
    }

    It 'ends a long read that writes nothing, and leaves no file open' {
        $state = @{ Path = $long; Signal = [PSJmesTests.Numbers]::new() }
        $script = { Select-Jmes '$signal[0] && nothing' (@($args[0].Path) * 100000) -Variable @{ signal = $args[0].Signal } }
        Stop-Shell (New-Shell $script $state) { $state.Signal.Read -gt 0 }
        Test-FileIsClosed $long | Should -BeTrue
    }
}

Describe 'Progress' {
    It 'is shown for a long read, and completed after it' {
        $records = Get-ProgressRecord -Path $long {
            Select-Jmes '1' $args[0] | ForEach-Object { $pause = 1100 } { if ($pause) { Start-Sleep -Milliseconds $pause; $pause = 0 } }
        }
        $records[0].PercentComplete | Should -BeIn (0..99)
        $records[-1].RecordType | Should -Be Completed
    }

    It 'is not shown for a short read' {
        $short = New-TestFile short.json '1'
        Invoke-InNoTime { Get-ProgressRecord { Select-Jmes '@' $args[0] } $short } | Should -BeNullOrEmpty
    }
}
