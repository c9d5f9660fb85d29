// Facts of the Gregorian calendar.

export { DAYS_BEFORE_MONTH, daysInMonth } from "./months.js";
