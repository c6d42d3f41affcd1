using JmesEngine.Editing;

namespace PSJmes.Updating;

/// <summary>An edit that has been made in memory, and the reasons to doubt that it is what the user meant.</summary>
internal sealed record Draft(byte[] Old, EditedText Edited, List<string> Doubts)
{
    public bool HasChanges => Edited.ChangeCount > 0;
}
