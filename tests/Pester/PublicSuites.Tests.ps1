# The public suites through Select-Jmes. One test runs a whole suite, since a test for each case would take minutes.

BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $runs = foreach ($form in 'JSON text', 'PSCustomObjects', 'ordered hashtables') {
        @{ Form = $form; Dialect = 'Community'; Suite = 'community'; Count = 1055 }
        @{ Form = $form; Dialect = 'Classic'; Suite = 'classic'; Count = 892 }
        @{ Form = $form; Dialect = 'Classic'; Suite = 'community/legacy'; Count = 13 }
        @{ Form = $form; Dialect = 'Extended'; Suite = 'community'; Count = 1055 }
    }
}

BeforeAll {
    . "$PSScriptRoot/CommandSupport.ps1"

    # ConvertFrom-Json cannot load the suites: they have empty keys, and keys that differ only in case.
    function Read-Suite([string] $Suite) {
        $folder = Join-Path $SuitesFolder $Suite
        $files = Get-ChildItem -LiteralPath $folder -Filter *.json -Recurse |
            Where-Object { $_.Directory.Name -ne 'legacy' -or $Suite -like '*legacy' }
        Select-Jmes '[*].{given: to_string([given]), cases: cases}' -LiteralPath $files.FullName -AsHashtable -ErrorAction Stop
    }

    function ConvertTo-Document([string] $JsonInBrackets, [string] $Form) {
        if ($Form -eq 'JSON text') {
            return @{ Value = $JsonInBrackets.Substring(1, $JsonInBrackets.Length - 2); IsRaw = $false }
        }
        $list = Select-Jmes '@' -InputObject $JsonInBrackets -NoEnumerate -AsHashtable:($Form -eq 'ordered hashtables')
        @{ Value = $list[0]; IsRaw = $list[0] -is [string] }
    }

    function Test-Equal([object] $Actual, [object] $Expected) {
        if ($Expected -is [Collections.IDictionary]) {
            if ($Actual -is [Management.Automation.PSCustomObject]) {
                $properties, $Actual = $Actual.psobject.Properties, [hashtable]::new()
                foreach ($property in $properties) { $Actual[$property.Name] = $property.Value }
            }
            if ($Actual -isnot [Collections.IDictionary] -or $Actual.psbase.Count -ne $Expected.psbase.Count) { return $false }
            foreach ($key in $Expected.psbase.Keys) {
                if (-not $Actual.Contains($key) -or -not (Test-Equal $Actual[$key] $Expected[$key])) { return $false }
            }
            return $true
        }
        if ($Expected -is [array]) {
            if ($Actual -isnot [array] -or $Actual.Length -ne $Expected.Length) { return $false }
            for ($i = 0; $i -lt $Expected.Length; $i++) {
                if (-not (Test-Equal $Actual[$i] $Expected[$i])) { return $false }
            }
            return $true
        }
        if ($Expected -is [long] -or $Expected -is [double]) {
            return ($Actual -is [long] -or $Actual -is [double]) -and [double] $Actual -eq [double] $Expected
        }
        [object]::Equals($Actual, $Expected)
    }

    function Test-Case([object] $Case, [object] $Document, [string] $Dialect) {
        try {
            $actual = Select-Jmes $Case['expression'] -InputObject $Document.Value -RawInput:$Document.IsRaw -Dialect $Dialect `
                -NoEnumerate -AsHashtable -ErrorAction Stop -WarningAction Ignore
            $Case.Contains('result') -and (Test-Equal $actual $Case['result'])
        }
        catch {
            $_.FullyQualifiedErrorId.Split(',')[0] -eq "$($Case['error'])".Replace('-', '')
        }
    }
}

Describe 'The JMESPath suites' -Tag PublicSuite -Skip:(-not $SuitesFolder) {
    It '<Dialect> passes <Suite> with documents as <Form>' -ForEach $runs {
        $seen = 0
        $failures = foreach ($group in Read-Suite $Suite) {
            $document = ConvertTo-Document $group['given'] $Form
            foreach ($case in $group['cases'].Where{ $_.Contains('result') -or $_.Contains('error') }) {
                $seen++
                # Extended gives a meaning to some of what is an error in Community.
                $applies = $Dialect -ne 'Extended' -or $case.Contains('result')
                if ($applies -and -not (Test-Case $case $document $Dialect)) { $case['expression'] }
            }
        }
        $failures | Should -BeNullOrEmpty
        $seen | Should -Be $Count
    }
}

Describe 'The JSON parsing suite with -StrictJson' -Tag PublicSuite -Skip:(-not $SuitesFolder) {
    It 'has every y_ file accepted for <_>' -ForEach '@', 'nothing' {
        $expression = $_
        $run = Invoke-Captured { Select-Jmes $expression "$SuitesFolder/json-parsing/y_*" -StrictJson -AsJson }
        $run.Errors | Should -BeNullOrEmpty
        $run.Output | Should -HaveCount 95
    }

    It 'has every n_ file rejected for <_>' -ForEach '@', 'nothing' {
        $expression = $_
        $run = Invoke-Captured { Select-Jmes $expression "$SuitesFolder/json-parsing/n_*" -StrictJson -AsJson }
        $run.Output | Should -BeNullOrEmpty
        $run.Errors.TargetObject | Select-Object -Unique | Should -HaveCount 186
    }
}
