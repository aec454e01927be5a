/** Pins that the display leaves free. The board's LED stands in for the heater, where it can. */
export function pinsOf(board = ""): { sensor: Pin; heater: Pin; button: Pin } {
  if (board.startsWith("ESP32C3")) return { sensor: D2, heater: D10, button: D9 };
  if (board.startsWith("ESP32S3")) return { sensor: D1, heater: LED1, button: BTN };
  if (board.startsWith("ESP32")) return { sensor: D32, heater: LED1, button: BTN };
  if (board.startsWith("NUCLEO") || board === "STM32F4DISCOVERY") return { sensor: A1, heater: LED1, button: BTN };
  return { sensor: A5, heater: LED1, button: BTN };
}
