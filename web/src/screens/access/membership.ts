import { computed, effect, untracked } from "@preact/signals";
import type { Session } from "../../app/session";
import { type Access, access, isAccess, isGuest } from "../../device/access";
import { stored } from "../../device/stored";
import type { Schemas } from "../../incident/events";
import { department, refreshDepartment } from "../../station/department";
import { FORMER_DEPARTMENT } from "../../sync/membership";
import { renew as renewAlerts } from "./alerts";

type Joined = Schemas["Joined"];

const REFRESH_MS = 60_000;

/** The device's place in its own department, kept while it is the guest of another on the same server. */
export const home = stored<Joined | undefined>("home", undefined, (kept) =>
  isAccess((kept as Joined).access),
);

/** Counts the changes made here, so that a reply which was requested before the latest one can be ignored. */
let changes = 0;

/** Takes up the access that a code has given. */
export function admit({ replica }: Session, joined: Joined, refounded: boolean): void {
  replica.useToken(joined.token, joined.access, refounded);
  if (joined.access.role !== "guest") home.value = joined;
  adopt(joined.access);
  void refreshDepartment(replica);
}

export function goHome({ replica, sitAt }: Session): void {
  if (!home.value) return;
  replica.useToken(home.value.token, home.value.access);
  adopt(home.value.access);
  sitAt(undefined);
}

export async function rename({ ask }: Session, name: string): Promise<void> {
  adopt(await ask<Access>("PATCH", "/devices/me", { name }));
}

/** It counts at once, since a crew is waiting to check in. The server is told when it can be. */
export function nameHomeDepartment(session: Session, home_department: string): void {
  if (access.value) adopt({ ...access.value, home_department });
  void refresh(session);
}

export function keepAccessCurrent(session: Session): void {
  effect(() => tellReplica(session));
  effect(() => leaveWhatIsHeld(session));
  effect(followRenaming);
  const state = computed(() => session.replica.link.value.state);
  effect(() => {
    if (state.value === "revoked") untracked(() => loseAccess(session));
    if (state.value !== "live") return;
    untracked(() => {
      void refresh(session);
      // If this fails, the next connection tries again.
      renewAlerts(session.ask).catch(() => undefined);
    });
    // Only a guest's access changes by itself.
    const timer = isGuest.value ? setInterval(() => refresh(session), REFRESH_MS) : undefined;
    return () => clearInterval(timer);
  });
}

/** The profile has a new name at once, but the access is read again only at the next connection. */
function followRenaming(): void {
  const profile = department.value;
  const own = access.peek();
  if (own && own.department.id === profile?.id && own.department.name !== profile.name)
    adopt({ ...own, department: { ...own.department, name: profile.name } });
}

/**
 * A version 1 store does not record its department. If the token is dead, the
 * saved profile is the only source.
 */
function tellReplica({ replica }: Session): void {
  const profile = replica.ownDepartment.value === FORMER_DEPARTMENT ? department.peek() : undefined;
  const grant = access.value ?? (profile && { department: profile });
  if (grant) untracked(() => replica.recognize(grant, home.value?.access.department));
}

/** Left at another department's incident, in any tab, MAYDAY would go where nobody can be told of it. */
function leaveWhatIsHeld({ replica, savedWorkspace, moveTo }: Session): void {
  void replica.deliveries.value;
  const { incident, from } = savedWorkspace.value;
  const isHeld = (id = "") => replica.held().some(({ logs }) => logs.has(id));
  if (isHeld(incident) || isHeld(from?.incident)) untracked(() => moveTo({}));
}

function adopt(latest: Access | undefined): void {
  changes += 1;
  access.value = latest;
}

async function refresh(session: Session): Promise<void> {
  const { ask } = session;
  const before = changes;
  const home_department = access.value?.home_department;
  const asking = home_department
    ? ask<Access>("PATCH", "/devices/me", { home_department })
    : ask<Access>("GET", "/devices/me");
  const latest = await asking.catch(() => undefined);
  if (!isAccess(latest) || before !== changes) return;
  access.value = latest;
  // When the visit is over, go back to the home department, or the officer would miss its alarms.
  if (latest.ended && !hasUnsent(session, latest.incident)) goHome(session);
}

function loseAccess(session: Session): void {
  if (isGuest.value && home.value) {
    goHome(session);
  } else {
    home.value = undefined;
    adopt(undefined);
  }
}

function hasUnsent({ boardOf, replica }: Session, incident: string | undefined): boolean {
  const visited = boardOf(incident)?.id;
  return replica
    .undelivered()
    .some((each) => each.delivery !== "rejected" && boardOf(each.incident)?.id === visited);
}
