using System.Text.RegularExpressions;

namespace GalileoTools.Transforms.Tests;

/// <summary>A theorem as the text of its file has it.</summary>
/// <param name="File">The path below the folder proofs, such as Rules/Absorb.v.</param>
/// <param name="Name">Its name within that file.</param>
/// <param name="Conditions">The number of arrows in its statement.</param>
internal sealed partial record StatedTheorem(string File, string Name, int Conditions)
{
    private static readonly string Folder = Places.InRoot("proofs");

    public static IReadOnlyList<StatedTheorem> All { get; } =
    [
        .. from path in Directory.GetFiles(Folder, "*.v", SearchOption.AllDirectories)
           from theorem in Statement().Matches(System.IO.File.ReadAllText(path))
           let file = Path.GetRelativePath(Folder, path).Replace('\\', '/')
           select new StatedTheorem(file, theorem.Groups["name"].Value, Arrow().Count(theorem.Groups["statement"].Value)),
    ];

    public string QualifiedName => $"{Path.GetFileNameWithoutExtension(File)}.{Name}";

    [GeneratedRegex(@"\bTheorem\s+(?<name>\w+)\s(?<statement>[^.]*)\.\s+Proof\b")]
    private static partial Regex Statement();

    [GeneratedRegex("(?<!<)->")]
    private static partial Regex Arrow();
}
