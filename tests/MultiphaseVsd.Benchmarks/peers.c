/* What one would write or call in place of the generated code. NativePeers puts N and the matrix T in winding.h.
   Every entry point takes phases to components, and turns the first plane unless theta is null. */
#include <cblas.h>
#include <math.h>

#include "winding.h"

#define ENTRY(name) void name(const float *restrict in, const float *restrict theta, float *restrict out, long samples)

typedef struct { float field[N]; } fields;

static inline void park(float *alpha, float *beta, float theta)
{
    const float a = *alpha, b = *beta;
    *alpha = a * cosf(theta) + b * sinf(theta);
    *beta = b * cosf(theta) - a * sinf(theta);
}

static inline void park_all(float *out, const float *theta, long samples, long step, long pitch)
{
    for (long i = 0; theta && i < samples; i++) park(out + i * step, out + i * step + pitch, theta[i]);
}

static inline fields clarke(fields phases)
{
    fields components = { { 0 } };
    for (int r = 0; r < N; r++)
        for (int c = 0; c < N; c++) components.field[r] += T[r][c] * phases.field[c];
    return components;
}

/* As if in another file, which is how firmware calls its transforms. */
__attribute__((noipa)) fields clarke_apart(fields phases) { return clarke(phases); }

__attribute__((noipa)) fields park_apart(fields phases, float theta)
{
    fields components = clarke(phases);
    park(&components.field[0], &components.field[1], theta);
    return components;
}

ENTRY(c_OneSample)
{
    for (long i = 0; i < samples; i++)
        ((fields *)out)[i] = theta ? park_apart(((const fields *)in)[i], theta[i]) : clarke_apart(((const fields *)in)[i]);
}

ENTRY(c_Structs)
{
    for (long i = 0; i < samples; i++) ((fields *)out)[i] = clarke(((const fields *)in)[i]);
    park_all(out, theta, samples, N, 1);
}

ENTRY(c_Planar)
{
#pragma GCC ivdep
    for (long i = 0; i < samples; i++)
#pragma GCC unroll 16
        for (int r = 0; r < N; r++)
        {
            float sum = T[r][0] * in[i];
#pragma GCC unroll 90
            for (int c = 1; c < N; c++) sum += T[r][c] * in[c * samples + i];
            out[r * samples + i] = sum;
        }
    park_all(out, theta, samples, 1, samples);
}

ENTRY(blas_OneSample)
{
    for (long i = 0; i < samples; i++) cblas_sgemv(CblasRowMajor, CblasNoTrans, N, N, 1, T[0], N, in + i * N, 1, 0, out + i * N, 1);
    park_all(out, theta, samples, N, 1);
}

ENTRY(blas_Structs)
{
    cblas_sgemm(CblasColMajor, CblasTrans, CblasNoTrans, N, samples, N, 1, T[0], N, in, N, 0, out, N);
    park_all(out, theta, samples, N, 1);
}

ENTRY(blas_Planar)
{
    cblas_sgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, samples, N, N, 1, in, samples, T[0], N, 0, out, samples);
    park_all(out, theta, samples, 1, samples);
}

__attribute__((constructor)) static void use_one_core(void) { openblas_set_num_threads(1); }
