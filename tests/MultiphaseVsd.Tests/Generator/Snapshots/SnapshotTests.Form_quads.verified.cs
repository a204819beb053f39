        public static float Modulate(
            in Abc voltage, float dcVoltage, float lowestDuty, float highestDuty, long openLegs, out Abc duty,
            Vsd::VsdInjection injection)
        {
#if NET8_0_OR_GREATER
            if (Simd::Vector128.IsHardwareAccelerated)
            {
                if (unchecked((uint)injection) <= (uint)Vsd::VsdInjection.ClampPeak && openLegs == 0
                    && Runtime::DutyMath.AreLimits(lowestDuty, highestDuty))
                {
                    Simd::Vector128<float> legs1 = Runtime::Quad.Load(in voltage.A);
                    Simd::Vector128<float> legs2 = Simd::Vector128.Create(voltage.E);
                    Simd::Vector128<float> low1 = Runtime::Quad.Lowest(Runtime::Quad.Min(legs1, legs2));
                    Simd::Vector128<float> high1 = Runtime::Quad.Highest(Runtime::Quad.Max(legs1, legs2));
                    float width = (float)Runtime::DutyMath.Width(lowestDuty, highestDuty, injection);
                    float usable = dcVoltage * width;
                    float need = injection == Vsd::VsdInjection.None
                        ? 2 * (Runtime::Quad.Max(high1, -low1))[0]
                        : (high1 - low1)[0];
                    float total = Simd::Vector128.Sum(legs1 + legs2);
                    if (Runtime::DutyMath.AreOrdinary(total, usable, need))
                    {
                        // A branch, so that a voltage that fits need not wait for a division.
                        float reach = need > usable ? need : usable;
                        float gain = width / reach;
                        // Each group is measured from one voltage and its duty, so that a clamped leg comes out exactly.
                        Runtime::Quad.Anchor(
                            low1, high1, lowestDuty, highestDuty, injection, out Simd::Vector128<float> anchor1,
                            out Simd::Vector128<float> level1);
                        Compiler::Unsafe.SkipInit(out duty);
                        Simd::Vector128<float> duties1 = Runtime::Quad.Duty(legs1, anchor1, level1, gain, lowestDuty, highestDuty);
                        Runtime::Quad.Store(duties1, ref duty.A);
                        Simd::Vector128<float> duties2 = Runtime::Quad.Duty(legs2, anchor1, level1, gain, lowestDuty, highestDuty);
                        duty.E = duties2[0];
                        return usable / reach;
                    }
                }
            }
#else
            if (unchecked((uint)injection) <= (uint)Vsd::VsdInjection.ClampPeak && openLegs == 0
                && Runtime::DutyMath.AreLimits(lowestDuty, highestDuty))
            {
                float low1 = Runtime::DutyMath.Min(Runtime::DutyMath.Min(Runtime::DutyMath.Min(voltage.A, voltage.B),
                    voltage.C), Runtime::DutyMath.Min(voltage.D, voltage.E));
                float high1 = Runtime::DutyMath.Max(Runtime::DutyMath.Max(Runtime::DutyMath.Max(voltage.A, voltage.B),
                    voltage.C), Runtime::DutyMath.Max(voltage.D, voltage.E));
                float width = (float)Runtime::DutyMath.Width(lowestDuty, highestDuty, injection);
                float usable = dcVoltage * width;
                float need = injection == Vsd::VsdInjection.None
                    ? 2 * Runtime::DutyMath.Max(high1, -low1)
                    : high1 - low1;
                float total = voltage.A + voltage.B + voltage.C + voltage.D + voltage.E;
                if (Runtime::DutyMath.AreOrdinary(total, usable, need))
                {
                    // A branch, so that a voltage that fits need not wait for a division.
                    float reach = need > usable ? need : usable;
                    float gain = width / reach;
                    // Each group is measured from one voltage and its duty, so that a clamped leg comes out exactly.
                    Runtime::DutyMath.Anchor(
                        low1, high1, lowestDuty, highestDuty, injection, out float anchor1, out float level1);
                    duty.A = Runtime::DutyMath.Clamp(
                        Runtime::Scalar.MultiplyAdd(voltage.A - anchor1, gain, level1), lowestDuty, highestDuty);
                    duty.B = Runtime::DutyMath.Clamp(
                        Runtime::Scalar.MultiplyAdd(voltage.B - anchor1, gain, level1), lowestDuty, highestDuty);
                    duty.C = Runtime::DutyMath.Clamp(
                        Runtime::Scalar.MultiplyAdd(voltage.C - anchor1, gain, level1), lowestDuty, highestDuty);
                    duty.D = Runtime::DutyMath.Clamp(
                        Runtime::Scalar.MultiplyAdd(voltage.D - anchor1, gain, level1), lowestDuty, highestDuty);
                    duty.E = Runtime::DutyMath.Clamp(
                        Runtime::Scalar.MultiplyAdd(voltage.E - anchor1, gain, level1), lowestDuty, highestDuty);
                    return usable / reach;
                }
            }
#endif

            // By value, so that the caller's structs can stay in registers, and it has no copy to clear at each call.
            Abc legs = ModulateAny(voltage, dcVoltage, lowestDuty, highestDuty, openLegs, injection, out float scale);
            duty.A = legs.A;
            duty.B = legs.B;
            duty.C = legs.C;
            duty.D = legs.D;
            duty.E = legs.E;
            return scale;
        }