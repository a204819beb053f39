        public static Dq ToDq(in Abc value, Vsd::Rotation rotation)
        {
#if NET8_0_OR_GREATER
            if (Simd::Vector256.IsHardwareAccelerated)
            {
                // The outputs lie in SIMD lanes, and each input adds its column of the matrix.
                Runtime::Columns columns = default;
                Simd::Vector256<float> sum1 = columns.Multiply(value.A, 0.4f, 0.0f, 0.4f, 0.0f, 0.2f, 0.0f, 0.0f, 0.0f);
                Simd::Vector256<float> sum2 = columns.Multiply(
                    value.B, 0.1236068f, 0.3804226f, -0.3236068f, 0.2351141f, 0.2f, 0.0f, 0.0f, 0.0f);
                sum1 = columns.MultiplyAdd(
                    sum1, value.C, -0.3236068f, 0.2351141f, 0.1236068f, -0.3804226f, 0.2f, 0.0f, 0.0f, 0.0f);
                sum2 = columns.MultiplyAdd(
                    sum2, value.D, -0.3236068f, -0.2351141f, 0.1236068f, 0.3804226f, 0.2f, 0.0f, 0.0f, 0.0f);
                sum1 = columns.MultiplyAdd(
                    sum1, value.E, 0.1236068f, -0.3804226f, -0.3236068f, -0.2351141f, 0.2f, 0.0f, 0.0f, 0.0f);
                sum1 = sum1 + sum2;

                float cos1 = rotation.Cos;
                float sin1 = rotation.Sin;
                float d = Runtime::Scalar.MultiplyAdd(sum1[1], sin1, sum1[0] * cos1);
                float q = Runtime::Scalar.MultiplyAdd(-sum1[0], sin1, sum1[1] * cos1);
                Compiler::Unsafe.SkipInit(out Dq result);
                result.D = d;
                result.Q = q;
                Compiler::Unsafe.As<float, double>(ref result.X) = Simd::Vector128.AsDouble(Simd::Vector256.GetLower(sum1))[1];
                result.Zero = sum1[4];
                return result;
            }
#endif
            return ToDq(Decompose(in value), rotation);
        }