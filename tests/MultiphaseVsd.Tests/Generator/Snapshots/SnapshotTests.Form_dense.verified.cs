        public static class DenseForward
        {
            public static readonly Runtime::DenseMatrix<float> Matrix = new Runtime::DenseMatrix<float>(ForwardMatrix);
        }