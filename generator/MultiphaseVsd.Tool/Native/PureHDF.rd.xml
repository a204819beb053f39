<!--
  PureHDF makes generic methods by reflection, which the native compiler cannot foresee. These are the ones for each type that
  Version73 reads. Without its own, a MAT 7.3 file of that type is called damaged.
-->
<Directives xmlns="http://schemas.microsoft.com/netfx/2013/01/metadata">
  <Application>
    <Assembly Name="System.Private.CoreLib">
      <Type Name="System.Runtime.CompilerServices.RuntimeHelpers">
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Double, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Single, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.SByte, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Byte, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Int16, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt16, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Int32, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt32, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.Int64, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.UInt64, System.Runtime" /></Method>
        <Method Name="IsReferenceOrContainsReferences">
          <GenericArgument Name="PureHDF.VOL.Native.NativeObjectReference1, PureHDF" />
        </Method>
        <Method Name="IsReferenceOrContainsReferences"><GenericArgument Name="System.String, System.Runtime" /></Method>
      </Type>
    </Assembly>
    <Assembly Name="PureHDF">
      <Type Name="PureHDF.VOL.Native.DatatypeMessage">
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Double, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Single, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.SByte, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Byte, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Int16, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt16, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Int32, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt32, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.Int64, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory"><GenericArgument Name="System.UInt64, System.Runtime" /></Method>
        <Method Name="GetDecodeInfoForUnmanagedMemory">
          <GenericArgument Name="PureHDF.VOL.Native.NativeObjectReference1, PureHDF" />
        </Method>
      </Type>
      <Type Name="PureHDF.VOL.Native.NativeAttribute">
        <Method Name="ReadCoreLevel1_generic">
          <GenericArgument Name="System.String, System.Runtime" />
          <GenericArgument Name="System.String, System.Runtime" />
        </Method>
      </Type>
    </Assembly>
  </Application>
</Directives>
