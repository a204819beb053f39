            public void WideStructs<TLanes, TVector, TAngles>(in Runtime::Block start)
                where TLanes : struct, Runtime::ILanes<TVector> where TAngles : struct, Runtime::IAngles
            {
                Runtime::WideShuffles<TVector> wide = default;
                TLanes lanes = default;
                Runtime::Block block = start;

                // Each lane holds one sample. The test is always true; it keeps the JIT from spilling hoisted constants.
                do
                {
                    if (block.IsReadyOrHoists<TVector, TAngles>())
                    {
                        TVector cosine1 = default, sine1 = default;
                        if (typeof(TAngles) != typeof(Runtime::NoAngles))
                        {
                            default(TAngles).Load<TLanes, TVector>(ref block, 0, out cosine1, out sine1);
                        }
                        TVector vector1 = lanes.Load(block.Source + 0);
                        TVector vector2 = lanes.Load(block.Source + 64);
                        TVector pairs2 = wide.Blend(vector1, vector2, 0b1101011010110101);
                        TVector vector4 = lanes.Load(block.Source + 192);
                        TVector vector5 = lanes.Load(block.Source + 256);
                        TVector pairs5 = wide.Blend(vector4, vector5, 0b1101011010110101);
                        TVector pairs7 = wide.Blend(pairs2, pairs5, 0b0011000110001100);
                        TVector pairs1 = wide.Blend(vector1, vector5, 0b0010100101001010);
                        TVector vector3 = lanes.Load(block.Source + 128);
                        TVector pairs3 = wide.Blend(vector2, vector3, 0b1101011010110101);
                        TVector pairs8 = wide.Blend(pairs1, pairs3, 0b1100111001110011);
                        TVector b = wide.Pick(pairs7, pairs8, 1, 11, 6, 0, 5, 15, 10, 20, 25, 3, 30, 8, 13, 7, 2, 12);
                        TVector pairs4 = wide.Blend(vector3, vector4, 0b1101011010110101);
                        TVector pairs6 = wide.Blend(pairs1, pairs4, 0b0011000110001100);
                        TVector pairs10 = wide.Blend(pairs3, pairs5, 0b1100111001110011);
                        TVector e = wide.Pick(pairs6, pairs10, 4, 14, 9, 19, 24, 18, 29, 23, 28, 22, 17, 27, 16, 26, 21, 31);
                        TVector sum1 = lanes.Add(b, e);
                        TVector difference1 = lanes.Subtract(b, e);
                        TVector pairs9 = wide.Blend(pairs2, pairs4, 0b1100111001110011);
                        TVector c = wide.Pick(pairs8, pairs9, 2, 12, 7, 1, 6, 0, 11, 5, 10, 20, 15, 25, 30, 8, 3, 13);
                        TVector d = wide.Pick(pairs9, pairs10, 3, 13, 8, 2, 7, 1, 12, 6, 11, 5, 0, 10, 15, 25, 20, 30);
                        TVector sum2 = lanes.Add(c, d);
                        TVector difference2 = lanes.Subtract(c, d);
                        TVector a = wide.Pick(pairs6, pairs7, 0, 10, 5, 15, 20, 30, 25, 3, 8, 2, 13, 7, 12, 6, 1, 11);
                        TVector sum3 = lanes.Add(a, sum1);
                        sum3 = lanes.Add(sum3, sum2);
                        TVector zero = lanes.Scale(0.2f, sum3);
                        TVector scaled1 = lanes.Scale(0.4f, a);
                        TVector alpha = lanes.ScaleAdd(0.1236068f, sum1, scaled1);
                        alpha = lanes.ScaleAdd(-0.3236068f, sum2, alpha);
                        TVector x = lanes.ScaleAdd(-0.3236068f, sum1, scaled1);
                        x = lanes.ScaleAdd(0.1236068f, sum2, x);
                        TVector mix1 = lanes.ScaleAdd(0.618034f, difference2, difference1);
                        TVector beta = lanes.Scale(0.3804226f, mix1);
                        TVector turned1 = alpha, turned2 = beta;
                        if (typeof(TAngles) != typeof(Runtime::NoAngles))
                        {
                            turned1 = lanes.MultiplyAdd(beta, sine1, lanes.Multiply(alpha, cosine1));
                            turned2 = lanes.MultiplySubtract(alpha, sine1, lanes.Multiply(beta, cosine1));
                        }
                        TVector pairs11 = wide.Pick(turned1, zero, 0, 14, 9, 7, 16, 2, 13, 11, 8, 18, 1, 15, 12, 10, 17, 3);
                        TVector pairs12 = wide.Pick(turned1, turned2, 19, 16, 30, 25, 4, 20, 18, 29, 27, 6, 22, 17, 31, 28, 5, 21);
                        TVector pairs13 = wide.Pick(turned2, x, 21, 19, 16, 30, 7, 23, 20, 18, 29, 8, 24, 22, 17, 31, 10, 26);
                        TVector pairs16 = wide.Blend(pairs11, pairs13, 0b0011000110001100);
                        TVector mix2 = lanes.ScaleAdd(-0.618034f, difference1, difference2);
                        TVector y = lanes.Scale(-0.3804226f, mix2);
                        TVector pairs14 = wide.Pick(x, y, 26, 21, 19, 16, 9, 25, 23, 20, 18, 11, 27, 24, 22, 17, 12, 28);
                        TVector pairs15 = wide.Pick(y, zero, 28, 26, 21, 19, 14, 30, 25, 23, 20, 13, 29, 27, 24, 22, 15, 31);
                        TVector pairs17 = wide.Blend(pairs12, pairs14, 0b0011000110001100);
                        TVector pairs18 = wide.Blend(pairs13, pairs15, 0b0011000110001100);
                        TVector pairs19 = wide.Blend(pairs11, pairs14, 0b1100111001110011);
                        TVector pairs20 = wide.Blend(pairs12, pairs15, 0b1100111001110011);
                        TVector vector6 = wide.Blend(pairs16, pairs17, 0b0010100101001010);
                        TVector vector7 = wide.Blend(pairs17, pairs18, 0b0010100101001010);
                        TVector vector8 = wide.Blend(pairs18, pairs19, 0b0010100101001010);
                        TVector vector9 = wide.Blend(pairs19, pairs20, 0b0010100101001010);
                        TVector vector10 = wide.Blend(pairs16, pairs20, 0b1101011010110101);
                        lanes.Store(block.Destination + 0, vector6);
                        lanes.Store(block.Destination + 64, vector7);
                        lanes.Store(block.Destination + 128, vector8);
                        lanes.Store(block.Destination + 192, vector9);
                        lanes.Store(block.Destination + 256, vector10);
                    }
                }
                while (block.MoveNext());
            }