using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Globalization;
using System.IO;
using System.Management.Automation;
using System.Management.Automation.Host;
using System.Security;

namespace PSJmesTests
{
    /// <summary>A host whose user first saves a file in an editor, if one is given, and then answers.</summary>
    public sealed class AskingHost : PSHost
    {
        private readonly Guid _id = Guid.NewGuid();
        private readonly User _user = new User();

        public AskingHost(int answer, string path, string text)
        {
            _user.Answer = answer;
            _user.Path = path;
            _user.Text = text;
        }

        public string Question { get { return _user.Question; } }
        public override string Name { get { return "AskingHost"; } }
        public override Version Version { get { return new Version(1, 0); } }
        public override Guid InstanceId { get { return _id; } }
        public override PSHostUserInterface UI { get { return _user; } }
        public override CultureInfo CurrentCulture { get { return CultureInfo.InvariantCulture; } }
        public override CultureInfo CurrentUICulture { get { return CultureInfo.InvariantCulture; } }
        public override void SetShouldExit(int exitCode) { }
        public override void EnterNestedPrompt() { }
        public override void ExitNestedPrompt() { }
        public override void NotifyBeginApplication() { }
        public override void NotifyEndApplication() { }

        private sealed class User : PSHostUserInterface
        {
            public int Answer;
            public string Path;
            public string Text;
            public string Question;

            public override PSHostRawUserInterface RawUI { get { return null; } }

            public override int PromptForChoice(
                string caption, string message, Collection<ChoiceDescription> choices, int defaultChoice)
            {
                Question = message;
                Save();
                return Answer;
            }

            // -Verbose is told at the same point as -Confirm asks.
            public override void WriteVerboseLine(string message) { Save(); }

            public override string ReadLine() { return null; }
            public override SecureString ReadLineAsSecureString() { return null; }
            public override void Write(string value) { }
            public override void Write(ConsoleColor foreground, ConsoleColor background, string value) { }
            public override void WriteLine(string value) { }
            public override void WriteErrorLine(string value) { }
            public override void WriteDebugLine(string message) { }
            public override void WriteWarningLine(string message) { }
            public override void WriteProgress(long sourceId, ProgressRecord record) { }

            public override Dictionary<string, PSObject> Prompt(
                string caption, string message, Collection<FieldDescription> descriptions)
            {
                return null;
            }

            public override PSCredential PromptForCredential(string caption, string message, string user, string target)
            {
                return null;
            }

            public override PSCredential PromptForCredential(
                string caption, string message, string user, string target, PSCredentialTypes types,
                PSCredentialUIOptions options)
            {
                return null;
            }

            private void Save()
            {
                if (!string.IsNullOrEmpty(Text))
                {
                    var written = File.GetLastWriteTimeUtc(Path);
                    File.WriteAllText(Path, Text);
                    File.SetLastWriteTimeUtc(Path, written);
                }
            }
        }
    }
}
