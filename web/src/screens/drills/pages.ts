import { mayStartDrill } from "../../app/drills";
import { isMember } from "../../device/access";
import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";
import { hasLogged } from "./radio";

export const DRILLS: Page = {
  label: "Drills",
  when: (session) => isMember.value && mayStartDrill(session),
  Sheet: laterSheet("DrillsSheet"),
};

export const DEBRIEF: Page = {
  label: "Debrief",
  when: ({ board }) => isMember.value && board.value?.drill && hasLogged(board.value, "drill.started"),
  Sheet: laterSheet("DebriefSheet"),
};

export const RADIO: Page = {
  label: "Radio calls",
  Sheet: laterSheet("RadioSheet"),
};
