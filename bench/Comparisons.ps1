# Holds measurements against each other and against a target. Each comparison is one line of the report.

function Assert-SameAnswer([pscustomobject] $Ours, [pscustomobject] $Other) {
    if ($Ours.Answer -cne $Other.Answer) {
        throw "$($Ours.Name) answered $($Ours.Answer), but $($Other.Name) answered $($Other.Answer)."
    }
}

function Format-Time([double] $Seconds) {
    $Seconds -lt 1 ? ('{0:0.0} ms' -f ($Seconds * 1000)) : ('{0:0.00} s' -f $Seconds)
}

function Format-Size([double] $Bytes) {
    '{0:n0} MB' -f ($Bytes / 1e6)
}

function Get-Verdict([bool] $IsMet) {
    $IsMet ? 'met' : 'MISSED'
}

# The target is to be -FasterBy times faster than the peer, or to take -AtMost times its time.
function Compare-Time {
    param(
        [pscustomobject] $Ours,
        [pscustomobject] $Peer,
        [double] $FasterBy,
        [double] $AtMost,

        # The peer does other work, so it has another answer.
        [switch] $Baseline
    )

    $line = @{
        Ours    = Format-Time $Ours.Value
        Against = $Peer.Name
        Target  = $FasterBy ? ">= ${FasterBy}x faster" : $AtMost ? "<= ${AtMost}x the time" : 'none'
    }
    if ($null -eq $Peer.Value) {
        return $line + @{ Theirs = 'not installed'; Verdict = 'skipped' }
    }
    if (-not $Baseline) {
        Assert-SameAnswer $Ours $Peer
    }

    $line.Theirs = Format-Time $Peer.Value
    $ratio = $FasterBy ? $Peer.Value / $Ours.Value : $Ours.Value / $Peer.Value
    $line.Ratio = ($FasterBy ? '{0:0.00}x faster' : '{0:0.00}x the time') -f $ratio
    if ($FasterBy -or $AtMost) {
        $line.Verdict = Get-Verdict ($FasterBy ? $ratio -ge $FasterBy : $ratio -le $AtMost)
    }
    $line
}

function Compare-Memory([pscustomobject] $Ours, [pscustomobject] $Idle, [double] $AtMostBytes) {
    $line = @{ Against = $Idle.Name; Target = "<= $(Format-Size $AtMostBytes) more" }
    if ($null -eq $Idle.Value) {
        return $line + @{ Theirs = 'not reported'; Verdict = 'skipped' }
    }
    $growth = $Ours.Value - $Idle.Value
    $line + @{
        Ours    = Format-Size $Ours.Value
        Theirs  = Format-Size $Idle.Value
        Ratio   = "$(Format-Size $growth) more"
        Verdict = Get-Verdict ($growth -le $AtMostBytes)
    }
}

function Compare-Answer([pscustomobject] $Ours, [pscustomobject] $Inventory, [long] $LargerThan) {
    Assert-SameAnswer $Ours $Inventory
    $size = [IO.FileInfo]::new($Inventory.Path).Length
    @{
        Ours    = Format-Time $Ours.Value
        Against = "the generator's count, in $(Format-Size $size)"
        Theirs  = $Inventory.Answer
        Target  = 'the right answer'
        Verdict = $size -gt $LargerThan ? 'met' : 'skipped'
    }
}
