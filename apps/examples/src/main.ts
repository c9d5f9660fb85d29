import { useCalendars } from "./calendars.js";
import { chainComparisons } from "./chains.js";
import { findBandsAndSlots } from "./intervals.js";
import { pageFlights } from "./pagination.js";
import { rankPrices } from "./prices.js";
import { rankAirports } from "./ranking.js";
import { sortFlights } from "./sorting.js";

sortFlights();
rankAirports();
pageFlights();
rankPrices();
chainComparisons();
findBandsAndSlots();
useCalendars();
