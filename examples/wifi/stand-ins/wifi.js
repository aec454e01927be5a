// Wifi for the mock, as an ESP32 has it: a connect that fails never calls back, and a lost link stays lost.
var JOIN_MS = 2000;
var isInRange = true;
var isJoined = false;

exports.connect = function (name, options, done) {
  setTimeout(() => {
    isJoined = isInRange;
    if (isJoined) done(null);
  }, JOIN_MS);
};

exports.getStatus = () => ({ station: isJoined ? "connected" : "NO_AP_FOUND" });

// Not in the real module: switches the access point on or off.
exports.setAccessPoint = function (isOn) {
  isInRange = isOn;
  if (!isOn) isJoined = false;
};
