namespace GalileoTools.Model;

/// <summary>A list of element indices for each element, packed into two arrays.</summary>
internal sealed class Adjacency(int[] starts, int[] targets)
{
    public ArraySegment<int> this[int element] => new(targets, starts[element], starts[element + 1] - starts[element]);

    /// <summary>The reverse of the input edges, each list in ascending order.</summary>
    public static Adjacency UsersIn(ImmutableArray<Element> elements)
    {
        var starts = new int[elements.Length + 2];
        foreach (var element in elements)
        {
            foreach (var input in element.Inputs)
            {
                starts[input + 2]++;
            }
        }

        for (var index = 1; index < starts.Length; index++)
        {
            starts[index] += starts[index - 1];
        }

        var users = new int[starts[^1]];
        for (var user = 0; user < elements.Length; user++)
        {
            foreach (var input in elements[user].Inputs)
            {
                users[starts[input + 1]++] = user;
            }
        }

        return new Adjacency(starts, users);
    }
}
