export { Actor, rostered, tags } from "./actor";
export { must } from "./device";
export { Fireground, HOUR, MINUTE, SECOND, START_MS, YEAR } from "./fireground";
export { GUIDELINE_NAMES, GUIDELINES, type GuidelineName } from "./guidelines";
export { CREWS, DETAILS, ENGINE, outsideEvent, workingFire } from "./scenes";
