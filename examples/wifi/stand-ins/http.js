// http.get for the mock, with the events that Espruino sends, in its order.
var STEP_MS = 100;
var PIECE_LENGTH = 64;

// Not in the real module: what the server does. Its trouble may be "down", "hangs", "stalls" or "drops".
exports.server = { status: 200, body: '{"celsius": 21.5}', trouble: undefined };
exports.openSockets = 0;

exports.get = function (address, onResponse) {
  var trouble = exports.server.trouble;
  var unsent = exports.server.body;
  if (trouble === "down") throw new Error("Unable to create socket");
  var request = {};
  var response = { statusCode: "" + exports.server.status };
  var hasAnswered = false;
  var timer;

  function close(error) {
    clearInterval(timer);
    exports.openSockets--;
    if (error) request.emit("error", error);
    response.emit("close", error !== undefined);
  }

  function step() {
    if (request.clsNow) return close();
    if (trouble === "hangs") return;
    if (!hasAnswered) {
      hasAnswered = true;
      return onResponse(response);
    }
    if (trouble === "stalls") return;
    if (trouble === "drops") return close({ code: -15, message: "no response" });
    if (!unsent) return close();
    response.emit("data", unsent.substr(0, PIECE_LENGTH));
    unsent = unsent.substr(PIECE_LENGTH);
  }

  exports.openSockets++;
  timer = setInterval(step, STEP_MS);
  return request;
};
