// For an ESP32. It shows a temperature from a server that answers such as {"celsius": 21.5}.
// When it cannot get one, it keeps the last, says why and how old that is, and goes on trying.
var NETWORK = "Your network";
var PASSWORD = "Your password";
var ADDRESS = "http://weather.example/now.json";

var POLL_MS = 30000;
var PATIENCE_MS = 10000;
var LONGEST_ANSWER = 500;

var wifi = require("Wifi");
var http = require("http");
var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
var readAt;

function age() {
  if (readAt === undefined) return "";
  var minutes = Math.floor((getTime() - readAt) / 60);
  return minutes < 60 ? minutes + " min" : Math.floor(minutes / 60) + " h";
}

function showProblem(problem) {
  oled.line(1, problem.padEnd(10) + age().padStart(6));
}

function celsiusIn(body) {
  try {
    var celsius = JSON.parse(body).celsius;
    return typeof celsius === "number" && Math.abs(celsius) < 100 ? celsius : undefined;
  } catch (error) {
    console.log("Not JSON: " + error.message);
  }
}

function showAnswer(problem, body) {
  if (problem) return showProblem(problem);
  var celsius = celsiusIn(body);
  if (celsius === undefined) return showProblem("Bad data");
  readAt = getTime();
  oled.field(8, 0, 8, celsius.toFixed(1) + "°C", "right");
  oled.line(1, "Up to date");
}

// Calls done(problem, body) exactly once, whatever the server does.
function download(address, done) {
  var request, timer;
  var body = "";
  var isOver = false;

  function finish(problem) {
    if (isOver) return;
    isOver = true;
    clearTimeout(timer);
    // Espruino's http has no timeout and no abort. Without its own flag for closing, each hang would keep a socket.
    if (request) request.clsNow = true;
    done(problem, body);
  }

  function receive(response) {
    // The code is a string.
    if (response.statusCode !== "200") return finish("HTTP " + response.statusCode);
    response.on("data", (data) => {
      if (body.length + data.length > LONGEST_ANSWER) finish("Too long");
      else body += data;
    });
    response.on("close", () => finish());
  }

  timer = setTimeout(() => finish("No answer"), PATIENCE_MS);
  try {
    request = http.get(address, receive);
    request.on("error", () => finish("Cut off"));
  } catch (error) {
    // get throws if the name is unknown or the server refuses.
    console.log(error.message);
    finish("No server");
  }
}

function poll() {
  if (wifi.getStatus().station === "connected") return download(ADDRESS, showAnswer);
  showProblem("No Wi-Fi");
  // An ESP32 calls back only on success, and does not join again by itself. So every poll tries anew.
  wifi.connect(NETWORK, { password: PASSWORD }, poll);
}

oled.show(["Outside     --°C", ""]);
poll();
setInterval(poll, POLL_MS);
