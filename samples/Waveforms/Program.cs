using Waveforms;

var folder = args is [var given] ? given : "artifacts/pictures";
ThreePhasePicture.Draw().Save(folder, "three-phase.png", panelWidth: 520, panelHeight: 280);
PlanesPicture.Draw().Save(folder, "nine-phase-planes.png", panelWidth: 680, panelHeight: 300);
PhasorsPicture.Draw().Save(folder, "nine-phase-phasors.png", panelWidth: 460, panelHeight: 460);
