[assembly: CLSCompliant(true)]

#if NET
// The other builds have their own copy of this marker, which a library compiled against them names when it calls init.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#endif
