using Waveforms;

var folder = args is [var given] ? given : "artifacts/pictures";
ThreePhasePicture.Draw().Save(folder, "three-phase.svg", panelWidth: 480, panelHeight: 320);
PlanesPicture.Draw().Save(folder, "nine-phase-planes.svg", panelWidth: 680, panelHeight: 320);
PhasorsPicture.Draw().Save(folder, "nine-phase-phasors.svg", panelWidth: 480, panelHeight: 460);
InjectionsPicture.Draw().Save(folder, "injections.svg", panelWidth: 400, panelHeight: 270);
