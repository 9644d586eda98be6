namespace GalileoTools.Analysis.ClosedForms;

/// <summary>A time that also knows its distance to the end of the mesh it lies on, which a subtraction would lose near that end.</summary>
internal sealed class Instant(double time, Instant? end, double toEnd)
{
    public double Time => time;

    /// <summary>How many ends lie beyond this instant.</summary>
    public int Depth { get; } = end is null ? 0 : end.Depth + 1;

    /// <summary>From 0 in the core of a mesh to 1 at the far end of its tails: the share of the digits that do not matter here.</summary>
    public double Slack { get; init; }

    /// <summary>The mesh from 0 to this instant, while integrals that end here are being computed.</summary>
    public TimeMesh? Before { get; set; }

    public double Until(Instant later) => later == this ? 0 : toEnd + end!.Until(later);
}

/// <summary>Some instants, and the values of formulas there that depend on no other time.</summary>
internal sealed class MeshInstants(Instant[] points, TimeMesh? mesh = null, int panel = -1)
{
    public Instant[] Points => points;

    /// <summary>The mesh of which these are the nodes of one panel, if any.</summary>
    public TimeMesh? Mesh => mesh;

    public int Panel => panel;

    /// <summary>For a panel, how fast time passes at each node, per width of the panel.</summary>
    public double[] Speed { get; init; } = [];

    public Dictionary<object, double[]> Known => field ??= [];
}

/// <summary>Panels in z = log t or, up to an end, z = log (t / (end - t)), in which densities that are infinite at an edge are smooth.</summary>
/// <remarks>They have one width in the core, where the laws do their work, and widen in the tails, where little probability is left.</remarks>
internal sealed class TimeMesh
{
    /// <summary>Towards an end even a bounded density leaves exp(-z) of its probability, so that tail is never shorter than this.</summary>
    private const double ShortestLateTail = 30;

    private readonly List<double> _edges = [];
    private readonly List<MeshInstants> _panels = [];
    private readonly Instant? _end;
    private readonly double _width;
    private readonly double _widening;
    private readonly Func<double, double> _slackAt;

    /// <summary>The whole time axis. Its core begins at <paramref name="core"/>, and panels are added as later times are asked for.</summary>
    public TimeMesh(double core, double tail, double width, double widening)
    {
        _width = width;
        _widening = widening;
        _slackAt = z => Math.Max(0, core - z) / tail;
        _edges.AddRange(Tail(tail).Select(depth => core - depth).Reverse().Append(core));
    }

    /// <summary>The times from 0 to an end, with a core from -<paramref name="core"/> to <paramref name="core"/>.</summary>
    public TimeMesh(Instant end, double core, double tail, double width, double widening)
    {
        var late = Math.Max(tail, ShortestLateTail);
        _end = end;
        _width = width * (1 + (4 * end.Slack));
        _widening = widening * (1 + end.Slack);
        _slackAt = z => end.Slack + (Math.Max(0, Math.Abs(z) - core) / (z < 0 ? tail : late));
        var panels = (int)Math.Ceiling(core / _width);
        _edges.AddRange([.. Side(tail).Select(edge => -edge).Reverse(), 0, .. Side(late)]);

        IEnumerable<double> Side(double length) => Enumerable.Range(1, panels).Select(panel => panel * _width)
            .Concat(Tail(length * (1.1 - end.Slack)).Select(depth => (panels * _width) + depth));
    }

    public int LastPanel => _edges.Count - 2;

    /// <summary>For each integral, with the set of its later ends, its values on the panels so far.</summary>
    public Dictionary<(Definition, long), List<double[]>> Integrals { get; } = [];

    public MeshInstants this[int panel]
    {
        get
        {
            while (_panels.Count <= panel)
            {
                _panels.Add(Nodes(_panels.Count));
            }

            return _panels[panel];
        }
    }

    /// <summary>The panel that holds the instant, and the place in it from 0 to 1. Before the first panel, that is -1.</summary>
    public (int Panel, double Place) Locate(Instant instant)
    {
        var z = _end is null ? Math.Log(instant.Time) : Math.Min(Math.Log(instant.Time / instant.Until(_end)), _edges[^1]);
        while (_edges[^1] < z)
        {
            _edges.Add(_edges[^1] + _width);
        }

        var found = _edges.BinarySearch(z);
        var panel = (found >= 0 ? found : ~found) - 1;
        return panel < 0 ? (-1, 0) : (panel, (z - _edges[panel]) / (_edges[panel + 1] - _edges[panel]));
    }

    /// <summary>The depths at which the panels of a tail end. Beyond the depth of the widening, they grow geometrically.</summary>
    private IEnumerable<double> Tail(double length) => Enumerable.Range(1, (int)Math.Ceiling(_widening * Math.Asinh(length / _widening) / _width))
        .Select(panel => Math.Min(_widening * Math.Sinh(panel * _width / _widening), length + _width));

    private MeshInstants Nodes(int panel)
    {
        var points = new Instant[Radau.Points];
        var speed = new double[Radau.Points];
        var width = _edges[panel + 1] - _edges[panel];
        var slack = Math.Min(1, Math.Min(_slackAt(_edges[panel]), _slackAt(_edges[panel + 1])));
        for (var node = 0; node < Radau.Points; node++)
        {
            var odds = Math.Exp(Math.Clamp(_edges[panel] + (width * Radau.Nodes[node]), -700, 700));
            points[node] = _end is null
                ? new Instant(odds, null, 0) { Slack = slack }
                : new Instant(_end.Time * (odds / (1 + odds)), _end, _end.Time / (1 + odds)) { Slack = slack };
            speed[node] = width * points[node].Time / (_end is null ? 1 : 1 + odds);
        }

        return new MeshInstants(points, this, panel) { Speed = speed };
    }
}
