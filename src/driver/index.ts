export { connect } from "./display";
