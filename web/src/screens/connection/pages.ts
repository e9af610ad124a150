import { laterSheet } from "../frame/later";
import type { Page } from "../frame/PageButtons";

export const CONNECTION: Page = {
  label: "Connection",
  Sheet: laterSheet("ConnectionSheet"),
};
export const SCENE: Page = {
  label: "Devices on scene",
  Sheet: laterSheet("SceneSheet"),
};
export const HANDOVER: Page = {
  label: "Hand over by file",
  needsNoServer: true,
  Sheet: laterSheet("HandoverSheet"),
};
