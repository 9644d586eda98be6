using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using Names = System.Collections.Generic.IEnumerable<string>;

namespace GalileoTools.Support;

/// <summary>Which of the project's types each type of one compiled assembly refers to, in its signatures or its code.</summary>
/// <remarks>
/// A type is named by its project and its own name, as in <c>Model.FaultTree</c>. Nested types, and so lambdas and iterators, count as the
/// type around them. The compiler copies constants, so a use of one leaves no trace.
/// </remarks>
internal sealed class CompiledTypes(MetadataReader metadata, PEReader file) : ISignatureTypeProvider<Names, object?>
{
    private const string Prefix = "GalileoTools.";

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes).GetFields(BindingFlags.Public | BindingFlags.Static)
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    /// <summary>For each type of these projects, the types that it refers to.</summary>
    public static ILookup<string, string> ReferencesIn(params string[] projects) =>
        projects.SelectMany(Read).ToLookup(reference => reference.From, reference => reference.To);

    public Names GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) => Of(handle);

    public Names GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) => Of(handle);

    public Names GetTypeFromSpecification(MetadataReader reader, object? genericContext, TypeSpecificationHandle handle, byte rawTypeKind) => Of(handle);

    public Names GetGenericInstantiation(Names genericType, ImmutableArray<Names> typeArguments) => genericType.Concat(All(typeArguments));

    public Names GetFunctionPointerType(MethodSignature<Names> signature) => All(signature);

    public Names GetArrayType(Names elementType, ArrayShape shape) => elementType;

    public Names GetSZArrayType(Names elementType) => elementType;

    public Names GetByReferenceType(Names elementType) => elementType;

    public Names GetPointerType(Names elementType) => elementType;

    public Names GetPinnedType(Names elementType) => elementType;

    public Names GetModifiedType(Names modifier, Names unmodifiedType, bool isRequired) => unmodifiedType;

    public Names GetPrimitiveType(PrimitiveTypeCode typeCode) => [];

    public Names GetGenericMethodParameter(object? genericContext, int index) => [];

    public Names GetGenericTypeParameter(object? genericContext, int index) => [];

    private static List<(string From, string To)> Read(string project)
    {
        using var file = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{Prefix}{project}.dll")));
        var metadata = file.GetMetadataReader();
        var types = new CompiledTypes(metadata, file);
        return [.. metadata.TypeDefinitions.SelectMany(type => types.Of(type).SelectMany(_ => types.UsedBy(type), (from, to) => (from, to))).Distinct()];
    }

    private static Names All(IEnumerable<Names> types) => types.SelectMany(names => names);

    private static Names All(MethodSignature<Names> signature) => signature.ReturnType.Concat(All(signature.ParameterTypes));

    private static IEnumerable<EntityHandle> Tokens(BlobReader code)
    {
        while (code.RemainingBytes > 0)
        {
            var first = code.ReadByte();
            var operand = Operands[first == 0xFE ? unchecked((short)(0xFE00 | code.ReadByte())) : first];
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType)
            {
                yield return MetadataTokens.EntityHandle(code.ReadInt32());
                continue;
            }

            var size = operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 * code.ReadInt32(),
                _ => 4,
            };
            code.Offset += size;
        }
    }

    private Names UsedBy(TypeDefinitionHandle handle)
    {
        var type = metadata.GetTypeDefinition(handle);
        return All([
            Of(handle),
            Of(type.BaseType),
            .. type.GetInterfaceImplementations().Select(each => Of(metadata.GetInterfaceImplementation(each).Interface)),
            .. type.GetFields().Select(field => metadata.GetFieldDefinition(field).DecodeSignature(this, null)),
            .. type.GetMethods().Select(method => UsedBy(metadata.GetMethodDefinition(method))),
        ]);
    }

    private Names UsedBy(MethodDefinition method)
    {
        var signature = All(method.DecodeSignature(this, null));
        if (method.RelativeVirtualAddress == 0)
        {
            return signature;
        }

        var body = file.GetMethodBody(method.RelativeVirtualAddress);
        return signature.Concat(Tokens(body.GetILReader()).Concat(body.ExceptionRegions.Select(region => region.CatchType)).SelectMany(Of));
    }

    /// <summary>The types that a token names: a member stands for its type.</summary>
    private Names Of(EntityHandle handle) => handle.Kind switch
    {
        _ when handle.IsNil => [],
        HandleKind.TypeDefinition => Of(metadata.GetTypeDefinition((TypeDefinitionHandle)handle)),
        HandleKind.TypeReference => Of(metadata.GetTypeReference((TypeReferenceHandle)handle)),
        HandleKind.TypeSpecification => metadata.GetTypeSpecification((TypeSpecificationHandle)handle).DecodeSignature(this, null),
        HandleKind.FieldDefinition => Of(metadata.GetFieldDefinition((FieldDefinitionHandle)handle).GetDeclaringType()),
        HandleKind.MethodDefinition => Of(metadata.GetMethodDefinition((MethodDefinitionHandle)handle).GetDeclaringType()),
        HandleKind.MemberReference => Of(metadata.GetMemberReference((MemberReferenceHandle)handle).Parent),
        HandleKind.MethodSpecification => Of(metadata.GetMethodSpecification((MethodSpecificationHandle)handle)),
        _ => throw new ArgumentException($"{handle.Kind} names no type", nameof(handle)),
    };

    private Names Of(MethodSpecification method) => Of(method.Method).Concat(All(method.DecodeSignature(this, null)));

    private Names Of(TypeDefinition type) =>
        type.IsNested ? Of(type.GetDeclaringType()) : Named(metadata.GetAssemblyDefinition().Name, type.Namespace, type.Name);

    private Names Of(TypeReference type) => type.ResolutionScope.Kind is HandleKind.AssemblyReference
        ? Named(metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope).Name, type.Namespace, type.Name)
        : Of(type.ResolutionScope);

    /// <summary>Nothing for a type of the runtime, of a package or of the compiler.</summary>
    private Names Named(StringHandle assembly, StringHandle space, StringHandle name) =>
        metadata.StringComparer.StartsWith(assembly, Prefix) && metadata.StringComparer.StartsWith(space, "GalileoTools")
            ? [$"{metadata.GetString(assembly)[Prefix.Length..]}.{metadata.GetString(name).Split('`')[0]}"]
            : [];
}
