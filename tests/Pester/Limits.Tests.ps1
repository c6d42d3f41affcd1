BeforeDiscovery {
    . "$PSScriptRoot/LimitCases.ps1"

    # .NET Framework has no cap on its heap, and Windows PowerShell has neither of the two commands.
    $isCore = $PSEdition -eq 'Core'
    $places = @(
        'the main thread'
        if ($isCore) { 'ForEach-Object -Parallel' }
        if (Get-Command Start-ThreadJob -ErrorAction Ignore) { 'a thread job' }
    )
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/LimitCases.ps1"
    $smallHeap = @{ DOTNET_GCHeapHardLimit = '10000000' }
}

Describe 'Limits, in a process with a heap of 256 MB' {
    BeforeAll {
        $child = Invoke-ChildProcess -Environment $smallHeap -Script {
            param([string] $Manifest, [string] $CaseFile)
            . $CaseFile
            $prelude = "Import-Module '{0}'; . '{1}'" -f ($Manifest, $CaseFile -replace "'", "''")

            # The small thread goes first, as plans are cached and it must make its own.
            Invoke-OnSmallThread "$prelude; Invoke-Case 'a small thread' (Get-LimitCase)"
            if ($PSEdition -eq 'Core') {
                "$prelude; Invoke-Case 'ForEach-Object -Parallel' (Get-LimitCase)" |
                    ForEach-Object -Parallel { & ([scriptblock]::Create($_)) }
            }
            if (Get-Command Start-ThreadJob -ErrorAction Ignore) {
                Start-ThreadJob ([scriptblock]::Create("$prelude; Invoke-Case 'a thread job' (Get-LimitCase)")) |
                    Receive-Job -Wait -AutoRemoveJob
            }
            Invoke-Case 'the main thread' (Get-LimitCase)
        } -ArgumentList $ModuleManifest, "$PSScriptRoot/LimitCases.ps1"

        $outcomes = @{}
        foreach ($line in $child.Output) {
            $place, $name, $outcome = $line -split '\|', 3
            $outcomes["$place|$name"] = $outcome
        }
    }

    It 'leaves the process alive' {
        $child.Error | Should -BeNullOrEmpty
        $child.ExitCode | Should -Be 0
    }

    It 'holds every limit on <_>' -ForEach $places {
        $place = $_
        $wrong = foreach ($case in Get-LimitCase) {
            $outcome = $outcomes["$place|$($case.Name)"]
            if ($outcome -cne $case.Expected) { "$($case.Name): $outcome" }
        }
        $wrong | Should -BeNullOrEmpty
    }

    It 'gives the answer or LimitExceeded on a thread of 256 KB' {
        $wrong = foreach ($case in Get-LimitCase) {
            $outcome = $outcomes["a small thread|$($case.Name)"]
            if ($outcome -cnotin $case.Expected, 'LimitExceeded') { "$($case.Name): $outcome" }
        }
        $wrong | Should -BeNullOrEmpty
        $outcomes['a small thread|1,000,000 characters'] | Should -Be 7
    }
}

# A case that fills the heap leaves pooled buffers behind, for as long as the collector pleases. So none shares one.
Describe 'A costly query, in a process of its own with a heap of 256 MB' -Skip:(-not $isCore) {
    It 'gives <Expected> for <Name>, and the next query runs' -ForEach (Get-CostlyCase) {
        $child = Invoke-ChildProcess -Environment $smallHeap -ArgumentList "$PSScriptRoot/LimitCases.ps1", $Name {
            param([string] $CaseFile, [string] $Name)
            . $CaseFile
            Invoke-Case 'costly' (Get-CostlyCase | Where-Object { $_.Name -eq $Name })
            '{"a":7}' | jmes 'a'
        }
        $child.Error | Should -BeNullOrEmpty
        $child.Output | Should -BeExactly "costly|$Name|$Expected", '7'
        $child.ExitCode | Should -Be 0
    }
}
