# Builds what Get-Help shows from the Markdown in docs/.

$AboutTopics = @{ about_PSJmes_Language = 'language.md'; about_PSJmes_Quoting = 'quoting.md' }

function Build-Help {
    foreach ($file in 'PlainText', 'CommandPage', 'Maml', 'AboutTopic') {
        . "$PSScriptRoot/Help/$file.ps1"
    }

    $folder = Reset-Folder "$ModuleFolder/en-US"
    Write-Maml (Read-Cmdlet "$ModuleFolder/net8.0") "$RepositoryRoot/docs/commands" "$folder/PSJmes.dll-Help.xml"
    foreach ($topic in $AboutTopics.GetEnumerator()) {
        if (Test-HelpPage "$RepositoryRoot/docs/$($topic.Value)") {
            Write-AboutTopic "$RepositoryRoot/docs/$($topic.Value)" "$folder/$($topic.Key).help.txt"
        }
    }
}

# A gap in the help fails Help.Tests.ps1, not the build: a new command can be tried before its page is written.
function Test-HelpPage([string] $Path) {
    (Test-Path -LiteralPath $Path) -or (Write-Warning "Get-Help will lack $Path, which does not exist.")
}

# Loads from memory into a context of its own, so that no file is locked and the session can build again.
function Read-Cmdlet([string] $Folder) {
    $context = [Runtime.Loader.AssemblyLoadContext]::new('PSJmes help')
    $null, $commands = foreach ($name in 'JmesEngine', 'PSJmes') {
        $context.LoadFromStream([IO.MemoryStream]::new([IO.File]::ReadAllBytes("$Folder/$name.dll")))
    }
    foreach ($type in $commands.GetExportedTypes()) {
        foreach ($cmdlet in $type.GetCustomAttributes([Management.Automation.CmdletAttribute], $false)) {
            [Management.Automation.CmdletInfo]::new("$($cmdlet.VerbName)-$($cmdlet.NounName)", $type)
        }
    }
}
