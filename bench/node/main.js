// Runs one job for the Python side: its name is the argument, its settings and its result are JSON.
import { json } from "node:stream/consumers";
import { county } from "./county.js";
import { foldCost } from "./fold.js";
import { incidentLog } from "./incident.js";
import { busy, catchUp, fanOut } from "./races.js";

const JOBS = { incidentLog, foldCost, fanOut, catchUp, busy, county };

const result = await JOBS[process.argv[2]](await json(process.stdin));
process.stdout.write(JSON.stringify(result), () => process.exit());
