import { effect, type Signal } from "@preact/signals";
import { type Shelf, stored } from "../device/stored";
import type { Role } from "../incident/events";
import type { Workspace } from "../incident/heard/situation";

export const ROLES: readonly Role[] = ["command", "crew", "rit", "dispatch"];

/** A tab that reloads returns to its own. A new one, as after a relaunch, takes that of the tab last at work. */
export function savedWorkspace(ofDevice: Shelf, ofTab: Shelf): Signal<Workspace> {
  const isValid = (value: unknown) => [...ROLES, undefined].includes((value as Workspace).role);
  const shared = stored<Workspace>("seat", {}, isValid, ofDevice);
  const own = stored("seat", shared.value, isValid, ofTab);
  effect(() => {
    shared.value = own.value;
  });
  return own;
}
