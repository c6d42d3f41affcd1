# A page of docs/commands as a tree of sections: Title, Blocks (up to the next heading) and Sections (by title).
function Read-CommandPage([string] $Path) {
    $open = @{ 0 = @{ Sections = [ordered]@{} } }
    foreach ($block in Read-Markdown $Path) {
        if ($block -is [Markdig.Syntax.HeadingBlock]) {
            $section = @{ Title = Get-BlockText $block; Blocks = [Collections.Generic.List[object]]::new(); Sections = [ordered]@{} }
            $open[$block.Level - 1].Sections[$section.Title] = $open[$block.Level] = $section
        }
        else {
            $section.Blocks.Add($block)
        }
    }
    $open[1]
}
