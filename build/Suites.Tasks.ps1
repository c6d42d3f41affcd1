# Fetches the public test suites. They belong to others, so they are kept beside the checkout, not in it.

$SuitesFolder = Join-Path (Split-Path $RepositoryRoot) 'shared' 'suites'

function Save-PublicSuite {
    Save-Suite 'community' 'jmespath-community/jmespath.test' '507e011d839995c388bc81e82d2d3fb6ef93b7f9' 'tests'
    Save-Suite 'classic' 'jmespath/jmespath.test' '53abcc37901891cf4308fcd910eab287416c4609' 'tests'
    # i_ files may go either way. The other two only nest deeply, and that limit has tests of its own.
    Save-Suite 'json-parsing' 'nst/JSONTestSuite' '1ef36fa01286573e846ac449e8683f8833c5b26a' 'test_parsing' @(
        'i_*', 'n_structure_100000_opening_arrays.json', 'n_structure_open_array_object.json')
}

function Save-Suite([string] $Suite, [string] $GitHubProject, [string] $Commit, [string] $Folder, [string[]] $Exclude) {
    $destination = Join-Path $SuitesFolder $Suite
    if (Test-Path -LiteralPath $destination) {
        return Write-Host "$destination is already there."
    }

    $clone = Reset-Folder "$ArtifactsFolder/Suites/$Suite"
    $git = 'git', '-C', $clone, '-c', 'core.autocrlf=false'
    Invoke-Program ($git + 'init', '--quiet')
    Invoke-Program ($git + 'fetch', '--quiet', '--depth=1', "https://github.com/$GitHubProject", $Commit)
    Invoke-Program ($git + 'restore', '--source=FETCH_HEAD', '--', $Folder + $Exclude.ForEach{ ":!$Folder/$_" })
    $null = [IO.Directory]::CreateDirectory($SuitesFolder)
    Copy-Item -LiteralPath "$clone/$Folder" -Destination $destination -Recurse
}
