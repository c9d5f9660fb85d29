import { sortFlights } from "./sorting.js";

sortFlights();
