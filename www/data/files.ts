// Only for data/table.ts. Everything else imports these from where they are defined.
export { askForFile, takeBytes } from "../spreadsheets/files.js";
export type { Sheet } from "../state/spreadsheets.js";
