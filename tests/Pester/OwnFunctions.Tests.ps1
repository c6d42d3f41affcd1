BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"

    $json = '{"name": "web.example.com", "n": 2, "list": [1, 2], "one": [[7]], "vm": {"cpu": 1.5}}'
}

Describe '-Function' {
    It 'gives <Expected> for <Expression> with {<Script>}' -ForEach @(
        @{ Expression = '[f(name), name.f()]'; Script = { param($name) $name.Split('.')[0] }; Expected = '["web","web"]' }
        @{ Expression = 'name.f()'; Script = { $_.Length }; Expected = '15' }
        @{ Expression = '[f(n), f(n, 5), n.f()]'; Script = { param($a, $b = 1) $a + $b }; Expected = '[3,7,3]' }
        @{ Expression = '[f(), f(n, n, n)]'; Script = { $args.Count }; Expected = '[0,3]' }
        @{ Expression = 'f(n)'; Script = { [CmdletBinding()] param([Parameter(Mandatory)] [string] $a) $a }; Expected = '"2"' }
        @{ Expression = '[f(list), f(one), f(missing)]'; Script = { param($list) , $list }; Expected = '[[1,2],[[7]],null]' }
        @{ Expression = 'f(vm).twice'; Script = { param($vm) @{ twice = 2 * $vm.cpu } }; Expected = '3' }
        @{ Expression = '[f(`0`), f(`1`), f(n)]'; Script = { param($n) for ($i = 0; $i -lt $n; $i++) { $i } }; Expected = '[null,0,[0,1]]' }
        @{ Expression = 'list[?f(@)]'; Script = { param($n) $n -gt 1 }; Expected = '[2]' }
        @{ Expression = 'f(name)'; Script = { param($name) '{"a": 1}' }; Expected = '"{\"a\": 1}"' }
    ) {
        $json | Select-Jmes $Expression -Function @{ f = $Script } -AsJson -Compress -ErrorAction Stop | Should -BeExactly $Expected
    }

    It 'wins over a built-in, and is not remembered by the next call' {
        $json | Select-Jmes 'length(list)' -Function @{ length = { 'first' } } | Should -Be first
        $json | Select-Jmes 'length(list)' -Function @{ length = { 'second' } } | Should -Be second
        $json | Select-Jmes 'length(list)' | Should -Be 2
    }

    It 'takes the script of a function, and sees the variables of the caller' {
        function Add-Offset($Number) { $Number + $offset }
        $offset = 10
        $json | Select-Jmes 'n.add()' -Function @{ add = ${function:Add-Offset} } | Should -Be 12
    }

    It 'hands live objects in and out as themselves' {
        $process = Get-Process -Id $PID
        [object]::ReferenceEquals(($process | Select-Jmes 'f(@)' -Function @{ f = { param($p) $p } }), $process) | Should -BeTrue
    }

    It 'runs on the thread of the pipeline, also for a file that is read on several' {
        $path = Join-Path $TestDrive large.json
        [IO.File]::WriteAllText($path, '[' + ("{`"text`": `"$('x' * 4000)`"}," * 2000) + '{}]')
        $own = @{ thread = { [Threading.Thread]::CurrentThread.ManagedThreadId } }
        Select-Jmes 'unique([*].thread())' $path -Function $own | Should -Be ([Threading.Thread]::CurrentThread.ManagedThreadId)
    }

    It 'makes an InvalidValue that names it of {<_>}, and goes on to the next document' -ForEach @(
        { param($n) if ($n -eq 1) { throw 'no good' } $n }
        { param($n) if ($n -eq 1) { Write-Error 'no good' } $n }
        { param($n) if ($n -eq 1) { [int]::Parse('no good') } $n }
    ) {
        $own = @{ picky = $_ }
        $run = Invoke-Captured { '1 2' | Select-Jmes 'picky(@)' -Function $own }
        $run.Ids | Should -Be InvalidValue
        "$($run.Errors[0])" | Should -Match 'picky\(\) failed: (no good|.*Parse)'
        $run.Output | Should -Be 2
    }

    It 'ends with <Id> before any input for <Call>' -ForEach @(
        @{ Call = '"f()" -Function @{ f = { param($a) } }'; Id = 'InvalidArity' }
        @{ Call = '"f(a, b)" -Function @{ f = { param($a) } }'; Id = 'InvalidArity' }
        @{ Call = '"f(a)" -Function @{ f = { 1 } } -Dialect Classic'; Id = 'UnknownFunction' }
        @{ Call = '"f(a)" -Function @{ f = "Write-Output 1" }'; Id = 'ParameterArgumentValidationError' }
        @{ Call = '"a" -Function @{ "Get-Thing" = { 1 } }'; Id = 'ParameterArgumentValidationError' }
    ) {
        $run = Invoke-Captured ([scriptblock]::Create("'{}' | Select-Jmes $Call"))
        $run.IsTerminating | Should -BeTrue
        $run.Ids | Should -Be $Id
    }

    It 'is known to Test-JmesExpression, which does not run it' {
        $own = @{ f = { param($a) throw 'was run' } }
        'f(`1`)', 'f()', 'g(a)' | Test-JmesExpression -Function $own | Should -Be $true, $false, $false
        (Test-JmesExpression 'f(a)' -Function $own -Detailed).Dialects | Should -Be Extended
    }
}
