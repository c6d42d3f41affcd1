BeforeAll {
    . "$PSScriptRoot/Support.ps1"
}

Describe 'A result of Get-WmiObject' {
    It 'lists its WMI properties alone, and still gives the others by name' -Skip:($PSEdition -eq 'Core') {
        $share = ([wmiclass] 'Win32_Share').CreateInstance()
        $keys = $share | Select-Jmes 'keys(@)' -PerItem
        $keys | Should -Contain Path
        $keys -match '^__|^(Properties|Site|Scope)$' | Should -BeNullOrEmpty
        $share | Select-Jmes '__CLASS' | Should -Be Win32_Share
    }

    # In a process of its own, as the imitation takes the names of the real types.
    It 'does so in an imitation, where there is no such command' -Skip:($PSEdition -ne 'Core') {
        $run = Invoke-ChildProcess {
            Add-Type '
                namespace System.Management {
                    public class PropertyDataCollection { }
                    public class ManagementBaseObject {
                        public string __CLASS => "Win32_Share";
                        public string __SERVER => "web-01";
                        public PropertyDataCollection Properties => new();
                        public System.ComponentModel.ISite Site => null;
                    }
                    public class ImitatedShare : ManagementBaseObject {
                        public string Name => "logs";
                        public string Path => "D:";
                    }
                }'
            [Management.ImitatedShare]::new() | Select-Jmes '{all: @, class: __CLASS}' -AsJson -Compress
        }
        $run.Error | Should -BeNullOrEmpty
        $run.Output | Should -BeExactly '{"all":{"PSComputerName":"web-01","Name":"logs","Path":"D:"},"class":"Win32_Share"}'
    }
}
