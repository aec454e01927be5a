// Runs before the app, and brings about one trouble after another, for a minute each.
(function () {
  var wifi = require("Wifi");
  var server = require("http").server;
  var minute = 0;
  var changes = [
    () => wifi.setAccessPoint(false),
    () => wifi.setAccessPoint(true),
    () => (server.trouble = "down"),
    () => (server.trouble = "hangs"),
    () => Object.assign(server, { trouble: undefined, body: "<html>Please sign in</html>" }),
    () => (server.body = JSON.stringify({ celsius: 15 + (minute % 10) })),
  ];
  setInterval(() => changes[minute++ % changes.length](), 60000);
})();
