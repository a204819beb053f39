using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MultiphaseVsd.Generator.Analyzers;

/// <summary>
/// Reports a <c>[JsonSerializable]</c> that leads to a struct of ours in the same project. One generator does not see what
/// another writes, so System.Text.Json's takes the struct for the user's part of it alone.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class JsonAnalyzer : DiagnosticAnalyzer
{
    private const string Json = "System.Text.Json.Serialization.";

    /// <summary>The serialiser's own limit. It also ends a generic type that expands without end.</summary>
    private const int MostDepth = 64;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.JsonInSameProject);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Check, SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context)
    {
        if (context.Symbol is not INamedTypeSymbol { BaseType.Name: "JsonSerializerContext" } serializer)
        {
            return;
        }

        var includesFields = Attributes.Named(serializer, Json + "JsonSourceGenerationOptionsAttribute")
            .SelectMany(options => options.NamedArguments).Any(option => option is { Key: "IncludeFields", Value.Value: true });
        var search = new Search(context.Compilation, includesFields);
        foreach (var attribute in Attributes.Named(serializer, Json + "JsonSerializableAttribute"))
        {
            if (attribute.ConstructorArguments is [{ Value: ITypeSymbol root }] && search.FindUnseen(root) is { } unseen)
            {
                var problem = HostProblems.JsonInSameProject(unseen.ToDisplayString(), unseen.ContainingType.Name);
                var location = attribute.ApplicationSyntaxReference!.GetSyntax(context.CancellationToken).GetLocation();
                context.ReportDiagnostic(Descriptors.Create(problem, location));
            }
        }
    }

    /// <summary>Follows what the serialiser would write: elements, properties, fields and derived types.</summary>
    private sealed class Search(Compilation compilation, bool includesFields)
    {
        private readonly Lazy<HashSet<ISymbol>> converted = new(() => new(ConvertedTypes(compilation), Same));

        private static SymbolEqualityComparer Same => SymbolEqualityComparer.Default;

        public ITypeSymbol? FindUnseen(ITypeSymbol root)
        {
            var visited = new HashSet<ISymbol>(Same);
            List<ITypeSymbol> level = [root];
            for (var depth = 0; depth < MostDepth && level.Count > 0; depth++)
            {
                level = level.FindAll(type => visited.Add(type) && !HasConverter(type));
                if (level.Find(IsGeneratedHere) is { } found)
                {
                    return found;
                }

                level = [.. level.SelectMany(Contents)];
            }

            return null;
        }

        /// <summary>A converter may be added to the options at run time, so any that the project declares counts.</summary>
        private static IEnumerable<ITypeSymbol> ConvertedTypes(Compilation compilation) =>
            from type in compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
            where type.BaseType is { Name: "JsonConverter", Arity: 1 }
            select type.BaseType!.TypeArguments[0];

        private static AttributeData? Find(ISymbol symbol, string name) =>
            symbol.GetAttributes().FirstOrDefault(attribute => Attributes.NameOf(attribute) == Json + name);

        private static bool NamesConverter(ISymbol symbol) => Find(symbol, "JsonConverterAttribute") is not null;

        private static ITypeSymbol? TypeOf(ISymbol member) => (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type;

        private static IEnumerable<ITypeSymbol> Derived(INamedTypeSymbol type) =>
            Attributes.Named(type, Json + "JsonDerivedTypeAttribute")
                .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value).OfType<ITypeSymbol>();

        private bool HasConverter(ITypeSymbol type) => NamesConverter(type) || converted.Value.Contains(type);

        private bool IsGeneratedHere(ITypeSymbol type) =>
            type is { TypeKind: TypeKind.Struct, ContainingType: { } host }
            && Same.Equals(type.ContainingAssembly, compilation.Assembly)
            && Attributes.Named(host, Attributes.Transform).Count > 0
            && type.GetMembers().Prepend(type).Any(Attributes.MarksAsOurs);

        private IEnumerable<ITypeSymbol> Contents(ITypeSymbol type)
        {
            if (type is not INamedTypeSymbol named)
            {
                return type is IArrayTypeSymbol array ? [array.ElementType] : [];
            }

            // A type from another assembly can hold one of this project only through its type arguments.
            if (!Same.Equals(named.ContainingAssembly, compilation.Assembly))
            {
                return named.TypeArguments;
            }

            var members = named.GetMembers().Where(IsWritten).Select(TypeOf);
            return members.Append(named.BaseType).OfType<ITypeSymbol>().Concat(Derived(named));
        }

        private bool IsWritten(ISymbol member)
        {
            if (member.IsStatic || NamesConverter(member) || Find(member, "JsonIgnoreAttribute") is { NamedArguments: [] })
            {
                return false;
            }

            var isUsual = member is IPropertySymbol { IsIndexer: false } || includesFields;
            return (isUsual && member.DeclaredAccessibility == Accessibility.Public)
                || Find(member, "JsonIncludeAttribute") is not null;
        }
    }
}
