import { computed } from "@preact/signals";
import type { Schemas } from "../incident/events";
import { stored } from "./stored";

export type Access = Schemas["Access"];

export function isAccess(value: unknown): value is Access {
  const { role, department } = (value ?? {}) as Partial<Access>;
  return typeof role === "string" && typeof department?.name === "string";
}

/** What this device may do, as the server last told it. It decides what is offered; the server enforces it. */
export const access = stored<Access | undefined>("access", undefined, isAccess);

export const isAdmin = computed(() => access.value?.role === "admin");
export const isMember = computed(() => isAdmin.value || access.value?.role === "member");
export const isGuest = computed(() => access.value?.role === "guest");

/** The one incident of a guest, while the visit lasts. The server lets a guest open no other. */
export const guestIncident = computed(() => (access.value?.ended ? undefined : access.value?.incident));
