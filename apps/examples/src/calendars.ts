import { group } from "@x/eq";
import { contramap } from "@x/ord";
import { calendar } from "@x/ord-date";
import { loadFlights, type Flight } from "./datasets.js";
import { printTable } from "./print.js";

export function useCalendars(): void {
  const flights = loadFlights();

  // "The same day" means nothing without a zone. An order is an equality too, so `group` takes it.
  const firstDays = ["America/Los_Angeles", "Asia/Tokyo"].flatMap((zone) => {
    const local = calendar(zone);
    const sameDay = contramap(local.by("day"), (flight: Flight) => flight.date);
    return group(flights, sameDay)
      .slice(0, 3)
      .map((day) => ({
        zone,
        day: local.format(local.period(day[0].date, "day"), "MMM d"),
        flights: day.length,
      }));
  });
  printTable("The same flights by local day in two zones", firstDays);

  // Each window is counted from January 31, so February's short month does not drag the rest back.
  const berlin = calendar("Europe/Berlin");
  const contract = berlin.interval("2025-01-31", { months: 4 });
  printTable(
    "Monthly billing windows in Berlin, where March loses an hour",
    [...berlin.windows(contract, { months: 1 })].map((window) => ({
      window: berlin.format(window, "MMM d"),
      days: berlin.length(window, "days"),
      hours: berlin.length(window, "hours"),
    })),
  );
}
