import { decimalValue, isAllDigits } from "../../../bytes/characters.ts";
import { TextError } from "../../errors.ts";

/** Keeps the year to four digits. */
const MOST_DIGITS = 11;
const SECONDS_A_DAY = 86400;

/** SOURCE_DATE_EPOCH as 2024-02-29, in UTC. Empty if it is. */
export function dateOfEpoch(epoch: string): string {
  if (epoch === "") return "";
  if (!isAllDigits(epoch) || epoch.length > MOST_DIGITS) {
    throw new TextError(`SOURCE_DATE_EPOCH is '${epoch}', which is not a number of seconds since 1970`);
  }
  let day = Math.floor(decimalValue(epoch) / SECONDS_A_DAY) + 1;
  let year = 1970;
  let month = 1;
  while (day > daysIn(year, month)) {
    day -= daysIn(year, month);
    if (month === 12) year++;
    month = (month % 12) + 1;
  }
  return `${year}-${month < 10 ? "0" : ""}${month}-${day < 10 ? "0" : ""}${day}`;
}

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}
