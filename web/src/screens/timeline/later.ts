// The timeline's wording is in the second script. The first script draws timelines through these.

import { laterPart, NotLoaded } from "../frame/later";

export const Timeline = laterPart("Timeline", NotLoaded);
export const LatestLines = laterPart("LatestLines");
