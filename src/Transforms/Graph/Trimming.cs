namespace GalileoTools.Transforms;

/// <summary>The edits that take inputs away, each with the side condition that its callers share. Each says whether it changed anything.</summary>
internal static class Trimming
{
    extension(WorkingGraph graph)
    {
        /// <summary>Leaves the node these of its inputs. The caller knows that the others stay connected.</summary>
        public bool TryShorten(Node node, IReadOnlyList<Node> inputs)
        {
            if (inputs.Count == node.Inputs.Length)
            {
                return false;
            }

            graph.SetInputs(node, inputs);
            return true;
        }

        public bool TryDrop(Node gate, Predicate<Node> isRedundant) =>
            graph.TryShorten(gate, Array.FindAll(gate.Inputs, input => !isRedundant(input) || !Provided(input.CanBeDropped)));

        public bool TryDropFirst(Node gate) => Provided(gate.Inputs[0].CanBeDropped) && graph.TryShorten(gate, gate.Inputs[1..]);

        public bool TryMakeConstant(Node gate, bool hasFailed)
        {
            var keepsModules = gate.JoinedInputs.All(input => input.CanBeDropped);
            var failsPrimary = hasFailed && gate.Zone.IsPrimary;
            if (!Provided(keepsModules) || !Provided(!failsPrimary))
            {
                return false;
            }

            graph.MakeConstant(gate, hasFailed);
            return true;
        }

        /// <summary>Removes the dependency with its last dependent.</summary>
        public bool TryDropDependents(Node dependency, Func<Node, bool> isRedundant)
        {
            List<Node> dependents = [.. dependency.Inputs.Skip(1).Where(dependent => !isRedundant(dependent))];
            if (dependents.Count > 0)
            {
                return Provided(dependency.CanShrinkTo(dependents)) && graph.TryShorten(dependency, [dependency.Inputs[0], .. dependents]);
            }

            graph.Remove(dependency);
            return true;
        }

        /// <summary>Puts in place of each listed input the nodes given for it.</summary>
        public bool TrySubstitute(Node gate, Dictionary<Node, Node[]> changes)
        {
            if (changes.Count > 0)
            {
                graph.SetInputs(gate, gate.Inputs.SelectMany(input => changes.GetValueOrDefault(input) ?? [input]));
            }

            return changes.Count > 0;
        }
    }

    /// <summary>Plans that <paramref name="whole"/> takes the place of the first of the parts, and that the others go.</summary>
    public static void Fuse(this Dictionary<Node, Node[]> changes, IReadOnlyList<Node> parts, Node whole)
    {
        foreach (var part in parts)
        {
            changes[part] = [];
        }

        changes[parts[0]] = [whole];
    }
}
