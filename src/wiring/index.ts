export { GUIDE_BUSES, wiringGuide } from "./guide.js";
export { wiringPicture } from "./picture/index.js";
