// A few lines of script that work a module's pins directly, for tests of the mock itself.
import { MockBoard } from "../../dist/mock.js";
import { NHD, SO, wire } from "./rig.js";

const PARALLEL = `
  var lines = [D7, D6, D5, D4, D11, D10, D9, D8];
  function wait(us) { for (var end = getTime() + us / 1e6; getTime() < end; ); }
  function strobe(rs, value) { digitalWrite([D0, D1], rs * 2); digitalWrite(lines, value); digitalWrite([D2, D2], 1); }
  function sample(rs) { digitalRead(lines); digitalWrite([D2, D0, D1], 5 + rs * 2); var value = digitalRead(lines); digitalWrite(D2, 0); return value; }
  function ready() { while (sample(0) & 0x80); }
  function command(byte) { ready(); strobe(0, byte); }
  function data(bytes) { E.toUint8Array(bytes).forEach(function (byte) { ready(); strobe(1, byte); }); }
  wait(1000);`;

/** A WS0010 on eight lines, just powered. */
export function bareWs0010({ model = NHD, ...setup } = {}) {
  const rig = wire(MockBoard, { model, bus: "8bit", polled: true, ...setup });
  rig.run(PARALLEL);
  return rig;
}

/** The same, after the Newhaven sheet's start-up program. */
export function startedWs0010(setup) {
  const rig = bareWs0010(setup);
  rig.run("[0x38, 0x08, 0x01, 0x06, 0x02, 0x0c].forEach(command)");
  return rig;
}

export function bareUs2066(model = SO) {
  const rig = wire(MockBoard, { model, bus: "hardware i2c", polled: false });
  rig.run(`I2C1.setup({ scl: D0, sda: D1, bitrate: 4e5 });
    function command() { I2C1.writeTo(0x3c, 0, [].slice.call(arguments)); }
    function data(bytes) { I2C1.writeTo(0x3c, 0x40, bytes); }`);
  return rig;
}
