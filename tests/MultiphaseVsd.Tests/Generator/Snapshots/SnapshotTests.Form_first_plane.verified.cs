        public static Abc ToAbc(in Dq value, Vsd::Rotation rotation)
        {
            // With nothing but the first plane, two columns of the matrix are enough.
            if (value.X == 0 && value.Y == 0 && value.Zero == 0)
            {
                float cos1 = rotation.Cos;
                float sin1 = rotation.Sin;
                float alpha = Runtime::Scalar.MultiplyAdd(-value.Q, sin1, value.D * cos1);
                float beta = Runtime::Scalar.MultiplyAdd(value.D, sin1, value.Q * cos1);
                Abc result;
                result.A = alpha;
                result.B = Runtime::Scalar.MultiplyAdd(0.95105654f, beta, 0.309017f * alpha);
                result.C = Runtime::Scalar.MultiplyAdd(0.58778524f, beta, -0.809017f * alpha);
                result.D = Runtime::Scalar.MultiplyAdd(-0.58778524f, beta, -0.809017f * alpha);
                result.E = Runtime::Scalar.MultiplyAdd(-0.95105654f, beta, 0.309017f * alpha);
                return result;
            }

            return Compose(ToAlphaBeta(in value, rotation));
        }