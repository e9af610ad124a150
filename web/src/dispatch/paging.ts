// What this device holds of the department's pages. The text of a page is never stored on it.

import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { access, isAdmin, isMember } from "../device/access";
import { stored } from "../device/stored";
import { visible } from "../device/visibility";
import type { Schemas } from "../incident/events";
import type { Page } from "../incident/pages/offers";
import { department, type Server } from "../station/department";
import { pageOf, type ReadPage } from "./page";

type Paging = Schemas["Paging"];

interface Kept extends Pick<Paging, "layouts" | "unit_codes" | "pages"> {
  department: string;
  pasted: ReadPage[];
}

/** For a screen that waits for pages, and for one that does not. */
const EAGER_MS = 4000;
const IDLE_MS = 30_000;
const PASTED_KEPT_MS = 12 * 60 * 60_000;

const saved = stored<Kept | undefined>("paging", undefined, (value) => isPaging(value) && "pasted" in value);
/** What was kept for another department is of no use. */
const kept = computed(() =>
  isMember.value && saved.value?.department === access.value?.department.id ? saved.value : undefined,
);
const latest = signal<Paging | undefined>(undefined);
let version: string | null = null;

export const layouts = computed(() => kept.value?.layouts ?? []);
export const hasLayouts = computed(() => layouts.value.length > 0);
export const unreadPages = computed(() => (kept.value && latest.value?.unread) || []);
export const mailboxProblem = computed(() => (isAdmin.value ? latest.value?.mailbox_problem : undefined));
export const pages = computed(() =>
  [...(kept.value?.pages ?? []), ...(kept.value?.pasted ?? [])].flatMap((each) => asPage(each) ?? []),
);

export function asPage(page: ReadPage): Page | undefined {
  const held = kept.value;
  return held && pageOf(page, { id: held.department, units: department.value?.units ?? [] }, held.unit_codes);
}

export function keepPasted(page: ReadPage): void {
  const held = kept.value;
  if (!held) return;
  const recent = held.pasted.filter(({ received_ms }) => page.received_ms - received_ms < PASTED_KEPT_MS);
  saved.value = { ...held, pasted: [...recent, page] };
}

export async function refreshPaging(server: Server): Promise<void> {
  const id = access.value?.department.id;
  try {
    const headers: HeadersInit = version && kept.value ? { "If-None-Match": version } : {};
    const response = await server.request("/api/v1/dispatches", { headers });
    const paging: unknown = response.ok && (await response.json());
    if (!isPaging(paging) || id === undefined || id !== access.value?.department.id) return;
    const { layouts, unit_codes, pages } = paging;
    saved.value = { department: id, layouts, unit_codes, pages, pasted: kept.value?.pasted ?? [] };
    latest.value = paging;
    version = response.headers.get("ETag");
  } catch {
    // Keep using the pages that the device has.
  }
}

/** Asks at once when the link comes up or the phone is taken out, so that its MAYDAY finds the fire. */
export function keepPagingCurrent(server: Server, isWaiting: ReadonlySignal<boolean>): void {
  const state = computed(() => server.link.value.state);
  const isInUse = computed(() => hasLayouts.value || unreadPages.value.length > 0);
  effect(() => {
    if (state.value === "revoked") saved.value = undefined;
    if (state.value !== "live" || !isMember.value) return;
    const every_ms = visible.value && isInUse.value && isWaiting.value ? EAGER_MS : IDLE_MS;
    untracked(() => void refreshPaging(server));
    const timer = setInterval(() => refreshPaging(server), every_ms);
    return () => clearInterval(timer);
  });
}

function isPaging(value: unknown): value is Paging {
  const { layouts, unit_codes, pages } = (value || {}) as Partial<Paging>;
  return [layouts, unit_codes, pages].every(Array.isArray);
}
