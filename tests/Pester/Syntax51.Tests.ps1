BeforeDiscovery {
    . "$PSScriptRoot/Support.ps1"
    $scripts = @(
        Get-ChildItem -LiteralPath $PSScriptRoot, "$RepositoryRoot/examples", (Split-Path $ModuleManifest) -Recurse -File |
            Where-Object Extension -In '.ps1', '.psm1'
        Get-Item -LiteralPath "$RepositoryRoot/build/Invoke-Pester.ps1", "$RepositoryRoot/build/HostCommand.ps1"
    )
}

BeforeAll {
    # Windows PowerShell reports newer syntax as an error. PowerShell 7 parses it, so there it is looked for.
    function Find-NewerSyntax([string] $Text) {
        $tokens = $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseInput($Text, [ref] $tokens, [ref] $errors)
        $found = @(
            $errors
            $tree.FindAll({ $args[0].GetType().Name -in 'TernaryExpressionAst', 'PipelineChainAst' }, $true)
            $tree.FindAll({
                    $node = $args[0]
                    foreach ($feature in 'NullConditional', 'Background', 'CleanBlock', 'GenericTypeArguments') {
                        if ($node.PSObject.Properties[$feature] -and $node.$feature) { return $true }
                    }
                    $node.PSObject.Properties['Operator'] -and "$($node.Operator)" -like 'QuestionQuestion*'
                }, $true)
            $tokens | Where-Object { $_.Kind -eq 'Number' -and $_.Text -match '^0b|[usyn]l?([kmgtp]b)?$' }
            $tokens | Where-Object { $_.Kind -eq 'Pipe' -and $_.Extent.StartScriptPosition.Line.TrimStart().StartsWith('|') }
            $tokens | Where-Object { "$($_.Kind)" -like '*StringExpandable' -and $_.Text -cmatch '(?<!`)(``)*`u\{' }
        )
        foreach ($item in $found) {
            "line $($item.Extent.StartLineNumber): $($item.Extent.Text)"
        }
    }
}

Describe 'Windows PowerShell 5.1' {
    It 'can parse <_.Name>' -ForEach $scripts {
        Find-NewerSyntax ([IO.File]::ReadAllText($_.FullName)) | Should -BeNullOrEmpty
    }

    # It reads a script without a byte order mark in the ANSI code page.
    It 'reads the characters of <_.Name> right' -ForEach $scripts {
        $text = [Text.Encoding]::UTF8.GetString([IO.File]::ReadAllBytes($_.FullName))
        $text -cmatch '^\uFEFF|^[\x00-\x7F]*$' | Should -BeTrue -Because 'a script needs a byte order mark unless it is ASCII'
    }

    It 'is known not to parse <_>' -Skip:($PSEdition -ne 'Core') -ForEach @(
        '$a ? 1 : 2', '$a ?? 1', '$a ??= 1', '${a}?.b', '${a}?[0]', 'a && b', 'a &', '1u', '0b1', '"`u{41}"'
        'function f { clean {} }', '[array]::Empty[int]()', "a`n| b", '"$($a ?? 1)"'
    ) {
        Find-NewerSyntax $_ | Should -Not -BeNullOrEmpty
    }
}
