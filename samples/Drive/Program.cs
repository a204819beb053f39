using DriveSample;

const string Folder = "artifacts/pictures";

var phases = 9;
if (args.Length > 1 || (args is [var count] && !int.TryParse(count, out phases)) || Windings.Simulate(phases) is not { } run)
{
    Console.Error.WriteLine("Give the number of phases: 3, 5, 6 or 9.");
    return 1;
}

Console.WriteLine($"{"",-32}{"Mean torque",14}{"Torque ripple",16}{"Peak current",15}");
foreach (var stage in run.Stages)
{
    Console.WriteLine($"{stage.Name,-32}{stage.MeanTorque,10:F2} N·m{stage.Ripple,12:F3} N·m{stage.PeakCurrent,13:F2} A");
}

foreach (var alarm in run.Alarms)
{
    Console.WriteLine($"The drive found {alarm.Phase} open after {alarm.Milliseconds - Scenario.FaultTime:F2} ms.");
}

Picture.Save(run, Folder, $"drive-{phases}.svg");
Logger.Save(run, Path.Combine(Folder, $"drive-{phases}.csv"));
return 0;
