// Only for data/table.ts. Everything else imports these from widgets/.
export { saveCsv, saveTable } from "../widgets/download.js";
