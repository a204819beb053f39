        public static class Forward
        {
            public static Runtime::TableKernel Kernel =>
                new Runtime::TableKernel(PhaseCount, 7, Code, Coefficients, forward: true);

            public static readonly ushort[] Code =
            {
                6, 5, 1, 4, 2, 5, 2, 1, 4, 4, 2, 1, 4, 1, 2, 2, 3, 3, 2, 2, 3, 2, 3, 0, 5, 1, 2, 1, 2, 0, 1, 0, 6, 3, 0,
                5, 1, 1, 3, 0, 5, 1, 5, 2, 4, 3, 5, 1, 5, 4, 2, 3, 4, 4, 1, 4,
            };

            public static readonly double[] Coefficients =
            {
                1.0f, 1.0f, 1.0f, -1.0f, 1.0f, 1.0f, 1.0f, -1.0f, 1.0f, 1.0f, 1.0f, 0.2f, 0.4f, 1.0f, 0.1236068f,
                -0.3236068f, 1.0f, -0.3236068f, 0.1236068f, 1.0f, 0.618034f, 0.3804226f, 1.0f, -0.618034f, -0.3804226f,
            };
        }