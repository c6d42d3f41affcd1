# A page of the manual as an about_ topic. Its first paragraph is the short description.
function Write-AboutTopic([string] $Page, [string] $Path) {
    $blocks = @(Read-Markdown $Page)
    $indented = { param([object] $Block) (Get-BlockText $Block ($HelpWidth - 4)) -replace '(?m)^(?=.)', '    ' }

    $paragraphs = @(
        "TOPIC`n    $([IO.Path]::GetFileName($Path) -replace '\.help\.txt$')"
        "SHORT DESCRIPTION`n$(& $indented $blocks[1])"
        'LONG DESCRIPTION'
        foreach ($block in $blocks | Select-Object -Skip 2) {
            if ($block -is [Markdig.Syntax.HeadingBlock]) {
                $title = Get-BlockText $block
                "$title`n$(($block.Level -eq 2 ? '=' : '-') * $title.Length)"
            }
            else {
                & $indented $block
            }
        }
    )
    # Without a byte order mark, Windows PowerShell would not read it as UTF-8.
    [IO.File]::WriteAllText($Path, ($paragraphs.Where{ $_ } -join "`n`n") + "`n", [Text.UTF8Encoding]::new($true))
}
