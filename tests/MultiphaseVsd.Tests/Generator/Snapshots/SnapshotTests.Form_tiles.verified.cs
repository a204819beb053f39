            public void Structs<TLanes, TVector, TAngles>(in Runtime::Block start)
                where TLanes : struct, Runtime::ILanes<TVector> where TAngles : struct, Runtime::IAngles
            {
                Runtime::Tiles.Structs<Forward, TLanes, TVector, TAngles>(this, PhaseCount, in start);
            }